// Rules for arrivals, links and the accounts of delay.
import { staysOf } from './separation.js';
import { expectedRuns, groups, SLACK } from './survey.js';

export function* arrivals({ tables, all }) {
  for (const { name, isWhole, legs, moves } of all) {
    const final = legs.at(-1);
    if (!isWhole || moves.at(-1).distance < final.origin + final.section.length - final.to.station.half)
      yield `${name} does not run its whole way`;
  }
  const period = (tables.period_min ?? Infinity) * 60;
  for (const { train, offset } of expectedRuns(tables)) {
    const isRun = (journey) => journey.train === train && (journey.offset - offset) % period === 0;
    if (!all.some(isRun)) yield `the run of ${train} after ${offset} s is missing`;
  }
}

/** Each run of the first train, with the first run of the second that is planned to leave late enough. */
function* linked({ tables, journeys }, kind) {
  const byTrain = groups(journeys, (journey) => journey.train);
  for (const link of (tables.links ?? []).filter((row) => row.kind === kind)) {
    const isHere = (call) => call.point === link.point && call.stops;
    const departures = (byTrain.get(link.to_train) ?? [])
      .map((journey) => journey.calls.find(isHere))
      .sort((a, b) => a.plannedDeparture - b.plannedDeparture);
    const found = (byTrain.get(link.from_train) ?? []).map((journey) => {
      const arriving = journey.calls.findLast(isHere);
      return [link, arriving, departures.find((call) => call.plannedDeparture >= arriving.plannedArrival + link.min_s)];
    });
    for (const [departing, own] of groups(found, (pair) => pair[2])) {
      // One trainset forms one train: the last to arrive, where the simulated span cuts a series.
      if (departing) yield* kind === 'turnaround' ? own.slice(-1) : own;
    }
  }
}

export function* turnarounds(survey) {
  const stays = staysOf(survey);
  for (const [link, arriving, departing] of linked(survey, 'turnaround')) {
    const names = `${arriving.train} to ${departing.train}`;
    if (departing.departure < arriving.arrival + link.min_s - SLACK) yield `the turnaround of ${names} is too short`;
    if (departing.track !== arriving.track) yield `the turnaround of ${names} changes track`;
    for (const { train, visit } of stays) {
      const isHere = visit.point === link.point && visit.track === arriving.track;
      if (isHere && visit.arrival > arriving.arrival && visit.departure < departing.departure)
        yield `${train} uses the track of the turnaround of ${names}`;
    }
  }
}

function isHeldUpBy(train, other, losses) {
  const chain = new Set([train]);
  for (const name of chain) for (const loss of losses) if (loss.train === name) chain.add(loss.cause);
  return chain.has(other);
}

/** Whether the train suffers knock-on, and at `time` is in a stand of over 5 minutes. */
function isJammed({ name, moves }, time, losses) {
  const from = moves.findLast((move) => move.speed > 0 && move.time < time)?.time ?? moves[0].time;
  const to = moves.find((move) => move.speed > 0 && move.time >= time)?.time ?? from;
  return to - from > 300 && losses.some((loss) => loss.train === name && loss.cause !== undefined);
}

/**
 * A train need not wait for a feeder that cannot come in until it has left. A trace cannot prove that, so the excuse
 * is taken if the feeder's delay leads back to the train, or if it stands in a jam as the train's route is set.
 */
export function* connections(survey, { losses }) {
  const formings = [...linked(survey, 'turnaround')].map(([, from, to]) => ({ train: to.train, cause: from.train }));
  for (const [link, arriving, departing] of linked(survey, 'connection')) {
    const ready = arriving.arrival + link.min_s;
    if (ready > departing.plannedDeparture + (link.max_wait_s ?? Infinity) || departing.departure > ready - SLACK)
      continue;
    const feeder = survey.journeys.find(({ name }) => name === arriving.train);
    const isExcused =
      isHeldUpBy(feeder.name, departing.train, [...losses, ...formings]) ||
      [0, 60, 180].some((lead) => isJammed(feeder, departing.departure - lead, losses));
    if (arriving.arrival < departing.departure || !isExcused)
      yield `${departing.train} does not wait for ${arriving.train} at ${link.point}`;
  }
}

export function* accounts({ tables, journeys }, { accounts, losses }) {
  const lossesOf = groups(losses, (loss) => loss.train);
  const names = new Set(journeys.map((journey) => journey.name));
  const total = (own) => own.reduce((sum, loss) => sum + loss.amount, 0);
  for (const { name, calls } of journeys.filter((journey) => journey.calls[0].counted)) {
    const account = accounts.get(name);
    const { entry, primary, knockOn, timetable, recovered } = account;
    const [first, final] = [calls[0], calls.at(-1)];
    const exit = final.arrival - final.plannedArrival;
    const isOff = (value, expected) => !(Math.abs(value - expected) < SLACK);
    if (isOff(entry + primary + knockOn + timetable - recovered, exit) || isOff(account.exit, exit))
      yield `${name} ends ${exit} s late, but its account is ${JSON.stringify(account)}`;
    if (Object.values(account).some((part) => part < -SLACK)) yield `${name} has ${JSON.stringify(account)}`;
    if (first.stops && first.departure < first.plannedDeparture + entry - SLACK)
      yield `${name} starts before its entry delay is over`;
    if (primary > SLACK && !tables.disruptions?.length && !tables.delays?.length)
      yield `${name} has primary delay from nowhere`;
    const caused = (lossesOf.get(name) ?? []).filter((loss) => loss.cause !== undefined);
    if (isOff(total(caused), knockOn)) yield `${name} has ${knockOn} s of knock-on, but causes for ${total(caused)} s`;
    for (const { cause } of caused) if (cause === name || !names.has(cause)) yield `${name} is delayed by ${cause}`;
  }
}
