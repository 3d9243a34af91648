import { mean } from 'simple-statistics';
import { groupBy } from '../model/collections.js';
import { MINUTE, round } from '../model/units.js';
import type { Model, TrainRun } from '../simulation/model.js';
import type { Account, Outcome } from '../simulation/outcome.js';

/** Less growth than this, in seconds a train, is taken for the last of the warm-up. */
const LEAST_GROWTH = MINUTE;

/**
 * A repeating timetable that does not fit has no steady state: its figures would say how long it was simulated.
 * `undisturbed` is a replication without delays, run to its end. The runs after the window are set against their
 * counterparts in it.
 */
export function overloadWarnings({ scenario: { period }, runs }: Model, undisturbed: Outcome): string[] {
  if (period === undefined) return [];
  const account = {} as Account;
  const exitDelay = (run: TrainRun): number => {
    undisturbed.accountOf(run, account);
    return account.exit;
  };
  const counterparts = groupBy(
    runs,
    ({ train, offset }) => `${Math.round(((offset % period) + period) % period)} ${train.name}`,
  );
  const growths = [...counterparts.values()].flatMap((own) => {
    const counted = own.filter((run) => run.counted);
    if (counted.length === 0) return [];
    const inWindow = mean(counted.map(exitDelay));
    return own.filter((run) => !run.counted && run.offset > counted[0].offset).map((run) => exitDelay(run) - inWindow);
  });
  if (growths.length === 0 || mean(growths) <= LEAST_GROWTH) return [];
  return [
    `The timetable does not settle: even without primary delays, the trains after the window end ${round(mean(growths) / MINUTE, 1)} min later on average than those in it. ` +
      'The figures depend on how long it was simulated, and say only that it does not fit. `knockon check` tells where.',
  ];
}
