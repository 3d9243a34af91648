import { groupBy } from '../../model/collections.js';
import { afterTurn } from '../../plan/halt-stands.js';
import type { Section } from '../../railway/layout.js';
import { type PlannedRun, type PlannedSection, sectionsOf } from './planned-moves.js';
import { crossingInterval } from './planned-separation.js';

/** A train each way over a single-track section, between two trains of one direction. */
export interface SingleTrackPeriod {
  section: Section;
  /** The first train, the opposing one, and the next in the first direction. */
  passages: [PlannedSection, PlannedSection, PlannedSection];
  runningTimes: [number, number];
  crossingIntervals: [number, number];
  /** Both running times and both crossing intervals; and the time from the first departure to the third. */
  needed: number;
  available: number;
}

/** Whether the next train over the section is the same one, or one that it has formed at a halt on it. */
const goesOnAs = ({ planned, visit }: PlannedSection, next: PlannedSection): boolean =>
  planned === next.planned || afterTurn({ run: planned.run, visit })?.run === next.planned.run;

/** Every such period of the timetable in which a counted train takes part. */
export function singleTrackPeriods(runs: PlannedRun[]): SingleTrackPeriod[] {
  const single = runs.flatMap(sectionsOf).filter(({ way }) => way.section.tracks.length === 1);
  return [...groupBy(single, ({ way }) => way.section)].flatMap(([section, inOrder]) => {
    inOrder.sort((a, b) => a.departure - b.departure);
    return inOrder.slice(2).flatMap((third, index): SingleTrackPeriod[] => {
      const [first, second] = [inOrder[index], inOrder[index + 1]];
      const passages: SingleTrackPeriod['passages'] = [first, second, third];
      const isOneVehicle = goesOnAs(first, second) || goesOnAs(second, third);
      if (
        first.way === second.way ||
        first.way !== third.way ||
        isOneVehicle ||
        !passages.some(({ planned }) => planned.run.counted)
      )
        return [];
      const runningTimes: [number, number] = [first.arrival - first.departure, second.arrival - second.departure];
      const crossingIntervals: [number, number] = [crossingInterval(first, second), crossingInterval(second, third)];
      const needed = [...runningTimes, ...crossingIntervals].reduce((sum, part) => sum + part);
      return [
        { section, passages, runningTimes, crossingIntervals, needed, available: third.departure - first.departure },
      ];
    });
  });
}
