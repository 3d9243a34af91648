import { listUpTo } from '../../model/collections.js';
import type { Scenario } from '../../model/scenario.js';
import type { SectionTrack } from './tracks.js';

const MOST_TRACKS_NAMED = 6;

function headwaySource(tracks: SectionTrack[]): string {
  const lacking = tracks.filter(({ hasComputed }) => hasComputed).map(({ name }) => name);
  if (lacking.length === 0) return 'All headways come from headways.csv.';
  if (!tracks.some(({ hasGiven }) => hasGiven))
    return "All headways are computed from blocking times. An infrastructure manager's may be longer and give much more knock-on: put them in headways.csv.";
  return `Headways come from headways.csv, and from blocking times for the pairs that it lacks on ${listUpTo(MOST_TRACKS_NAMED, lacking)}.`;
}

/** What the section method takes for granted, and what it leaves out of this scenario. */
export function sectionAssumptions({ links, disruptions, delayRules }: Scenario, tracks: SectionTrack[]): string[] {
  const rows = (count: number): string => `${count} ${count === 1 ? 'row' : 'rows'}`;
  return [
    'Each line track is simulated alone: every train comes to it with a fresh entry delay (a fixed one holds in every section), keeps its planned track and running time, and carries no delay onward.',
    'Stations have room for any train to wait or be overtaken, and their throats have no conflicts.',
    "Exit delay and punctuality are those of a train's last section; its primary delay and recovery are only the steps between its draws.",
    headwaySource(tracks),
    ...(delayRules.some(({ kind }) => kind !== 'entry')
      ? ['The dwell and running delays of delays.csv are left out; the network method has them.']
      : []),
    ...(links.length > 0
      ? [`Turnarounds and connections (${rows(links.length)} of links.csv) are left out; the network method has them.`]
      : []),
    ...(disruptions.length > 0
      ? [`Disruptions (${rows(disruptions.length)} of disruptions.csv) are left out; the network method has them.`]
      : []),
  ];
}
