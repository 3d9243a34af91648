import { type Message, message, namesUpTo } from '../../messages/message.js';
import type { Scenario } from '../../model/scenario.js';
import type { SectionTrack } from './tracks.js';

const MOST_TRACKS_NAMED = 6;

function headwaySource(tracks: SectionTrack[]): Message {
  const lacking = tracks.filter(({ hasComputed }) => hasComputed).map(({ name }) => name);
  if (lacking.length === 0) return message('engine.headways-given');
  if (!tracks.some(({ hasGiven }) => hasGiven)) return message('engine.headways-computed');
  return message('engine.headways-mixed', { tracks: namesUpTo(MOST_TRACKS_NAMED, lacking) });
}

/** What the section method takes for granted, and what it leaves out of this scenario. */
export function sectionAssumptions(
  { links, disruptions, delayRules, leastTimes, categories }: Scenario,
  tracks: SectionTrack[],
): Message[] {
  return [
    message('engine.tracks-alone'),
    message('engine.stations-unlimited'),
    message('engine.exit-of-last-section'),
    headwaySource(tracks),
    ...(delayRules.some(({ kind }) => kind !== 'entry') ? [message('engine.delays-left-out')] : []),
    ...(leastTimes ? [message('least-times.in-sections')] : []),
    ...(categories.some(({ early }) => early) ? [message('delay.early-in-sections')] : []),
    ...(links.length > 0 ? [message('engine.links-left-out', { count: links.length })] : []),
    ...(disruptions.length > 0 ? [message('engine.disruptions-left-out', { count: disruptions.length })] : []),
  ];
}
