// Rules for arrivals, links and the accounts of delay.
import { formationsOf, linked } from './formations.js';
import { staysOf } from './separation.js';
import { expectedRuns, groups, SLACK } from './survey.js';

const endOf = ({ origin, section, to, sign, start }) =>
  origin + (to.station.isHalt ? sign * (section.halts[to.point] - start) - 1 : section.length - to.station.half);

export function* arrivals({ tables, all }) {
  for (const { name, isWhole, legs, moves } of all) {
    const final = legs.at(-1);
    if (!isWhole || moves.at(-1).distance < endOf(final)) yield `${name} does not run its whole way`;
    for (const { from, section } of legs.filter(Boolean))
      if ((from.row?.line ?? section.line) !== section.line) yield `${name} leaves ${from.point} by another line`;
  }
  const period = (tables.period_min ?? Infinity) * 60;
  for (const { train, offset } of expectedRuns(tables)) {
    const isRun = (journey) => journey.train === train && (journey.offset - offset) % period === 0;
    if (!all.some(isRun)) yield `the run of ${train} after ${offset} s is missing`;
  }
}

/** `shunted` are the trains whose portions, as the result warns, met in a siding: they have no track in common. */
export function* turnarounds(survey, { shunted }) {
  const stays = staysOf(survey);
  const formations = formationsOf(survey);
  for (const [link, arriving, departing] of linked(survey, false)) {
    const names = `${arriving.train} to ${departing.train}`;
    const formation = formations.get(arriving);
    if (departing.departure < arriving.arrival + link.min_s - SLACK) yield `the turnaround of ${names} is too short`;
    if (formation.size > 2 && shunted?.includes(departing.train)) continue;
    if (departing.track !== arriving.track) yield `the turnaround of ${names} changes track`;
    for (const { train, visit } of stays.filter((stay) => !formation.has(stay.visit) && !arriving.station.isHalt)) {
      const isHere = visit.point === link.point && visit.track === arriving.track;
      const mayShare = visit.trackRow?.divided === 'yes' && visit.stops && formation.size === 2;
      if (isHere && !mayShare && visit.arrival > arriving.arrival && visit.departure < departing.departure)
        yield `${train} uses the track of the turnaround of ${names}`;
    }
    for (const other of formation) {
      const [one, two] = [departing, other].map((call) => stays.find(({ visit }) => visit === call).ahead);
      const isInFront = two?.section === one.section && other.plannedDeparture < departing.plannedDeparture;
      if (isInFront && departing.departure < other.departure) yield `${departing.train} leaves through ${other.train}`;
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
  const formings = [...linked(survey, false)].map(([, from, to]) => ({ train: to.train, cause: from.train }));
  for (const [link, arriving, departing] of linked(survey, true)) {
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
  for (const { name, calls, early } of journeys.filter((journey) => journey.calls[0].counted)) {
    const account = accounts.get(name);
    const { entry, primary, knockOn, timetable, recovered } = account;
    const [first, final] = [calls[0], calls.at(-1)];
    const exit = final.arrival - final.plannedArrival;
    const isOff = (value, expected) => !(Math.abs(value - expected) < SLACK);
    if (isOff(entry + primary + knockOn + timetable - recovered, exit) || isOff(account.exit, exit))
      yield `${name} ends ${exit} s late, but its account is ${JSON.stringify(account)}`;
    // A train can give up no more time than it brought with it.
    const least = [primary, knockOn, timetable, entry + early, exit + early, recovered - Math.min(0, entry)];
    if (least.some((part) => part < -SLACK)) yield `${name} has ${JSON.stringify(account)}`;
    if (first.stops && first.departure < first.plannedDeparture + entry - SLACK)
      yield `${name} starts before its entry delay is over`;
    if (
      primary > SLACK &&
      !tables.disruptions?.length &&
      !tables.delays?.some(({ kind = 'entry' }) => kind !== 'entry')
    )
      yield `${name} has primary delay from nowhere`;
    const caused = (lossesOf.get(name) ?? []).filter((loss) => loss.cause !== undefined);
    if (isOff(total(caused), knockOn)) yield `${name} has ${knockOn} s of knock-on, but causes for ${total(caused)} s`;
    for (const { cause } of caused) if (cause === name || !names.has(cause)) yield `${name} is delayed by ${cause}`;
  }
}

/** Delays that a train is sure to meet: each lengthens its least dwell, and all count in full. */
export function* primaryDelays({ tables, journeys }, { accounts }) {
  for (const { name, train, calls, legs } of journeys.filter((journey) => journey.calls[0].counted)) {
    const isSure = (row) => row.train === train && row.probability === 1 && row.distribution === 'fixed';
    const [dwell, running] = ['dwell', 'running'].map(
      (kind) => tables.delays?.find((row) => isSure(row) && row.kind === kind)?.mean_min * 60,
    );
    if (!(dwell && running)) continue;
    const planned = calls.slice(1, -1).filter(({ row }) => row?.stop && row.stop !== 'no');
    // At a station, a train that has left out its stop may have stood at the signal.
    const made = planned.filter(({ row, stops, station }) => row.stop === 'yes' || (stops && !station));
    for (const { point, arrival, departure, leastDwell } of made)
      if (departure - arrival < leastDwell + dwell - SLACK) yield `${name} is spared its dwell delay at ${point}`;
    const { primary } = accounts.get(name);
    // A running delay is shared among blocks, and a train to or from a halt does not pass all of its section's.
    const whole = legs.filter(({ from, to }) => !from.station.isHalt && !to.station.isHalt);
    const least = made.length * dwell + whole.length * running;
    const most = planned.filter(({ stops }) => stops).length * dwell + legs.length * running;
    if (primary < least - SLACK || (primary > most + SLACK && !tables.disruptions?.length))
      yield `${name} has ${primary} s of primary delay for ${least} s`;
  }
}

/** The longest part of a span in which none of the others falls. */
function longestGap(from, to, others) {
  let [longest, free] = [0, from];
  for (const other of [...others.filter((span) => span.from < to).sort((a, b) => a.from - b.from), { from: to, to }]) {
    longest = Math.max(longest, other.from - free);
    free = Math.max(free, other.to);
  }
  return longest;
}

/** The longest that setting a route and starting can take, in seconds. */
const STARTING_TIME = 180;

/** A trace does not tell giving way from other waits, but a train that stands on an empty railway has no other reason. */
export function* yielding({ tables, trace, journeys }) {
  if (tables.disruptions?.length || tables.delays?.some(({ kind }) => kind === 'dwell')) return;
  for (const { name, train, calls, category, categoryRow, early } of journeys) {
    const most = (categoryRow?.max_yield_min ?? (category === 'Pn' ? 60 : 15)) * 60 + STARTING_TIME;
    for (const call of calls.slice(1, -1)) {
      const { point, arrival, departure, leastDwell } = call;
      // Where it has no time, an early train may be ahead of the timetable by as much as it is allowed.
      const ready = Math.max(arrival + leastDwell, call.plannedDeparture ?? arrival + early);
      if (departure - ready < most || tables.links?.some((link) => link.to_train === train && link.point === point))
        continue;
      const others = trace.occupations.filter((held) => held.train !== name);
      const alone = longestGap(ready, departure, others);
      if (alone > most) yield `${name} stands ${alone} s at ${point} with no other train about`;
    }
  }
}
