import { mean, quantile, sampleStandardDeviation, sampleVariance } from 'simple-statistics';
import { MINUTE, round } from '../../model/units.js';
import type { TestedDay } from './agreement.js';
import type { DaySimulator } from './recorded-day.js';
import type { DaySpread, ValidationRow } from './result.js';
import { type Cell, type Measure, type PlacedSighting, Sums, standsForPoint } from './sums.js';

/** The ends of a range that holds 90 %. */
export const [LOW, HIGH] = [0.05, 0.95];

export const minutes = (time: number): number => round(time / MINUTE, 3);

export interface SimulatedDay extends TestedDay {
  /** The mean delay of the whole day: as recorded, and by replication. */
  recordedMean: number;
  means: number[];
  /** By cell: the sum over the replications of the square of its mean delay. */
  squares: Float64Array;
}

export function recordedSums(sightings: PlacedSighting[], cells: Cell[], punctuality: number): Sums {
  const sums = new Sums(cells.length, punctuality);
  for (const sighting of sightings) sums.add(sighting, Math.max(0, sighting.delay));
  return sums;
}

/** Simulates a day with drawn delays, and looks only where the records do. */
export async function simulateDay(
  simulator: DaySimulator,
  sightings: PlacedSighting[],
  cells: Cell[],
  replications: number[],
  step: () => Promise<void>,
): Promise<SimulatedDay> {
  const { punctuality } = simulator.replicator.model.scenario;
  const ofDay = sightings.some(standsForPoint) ? standsForPoint : (): boolean => true;
  const meanOf = (delays: number[]): number => mean(delays.filter((_, index) => ofDay(sightings[index])));
  const day: SimulatedDay = {
    recorded: recordedSums(sightings, cells, punctuality),
    simulated: new Sums(cells.length, punctuality),
    recordedMean: meanOf(sightings.map(({ delay }) => Math.max(0, delay))),
    means: [],
    squares: new Float64Array(cells.length),
  };
  for (const replication of replications) {
    await step();
    const outcome = simulator.replicator.outcomeOf(replication);
    const delays = sightings.map((sighting) => simulator.recordedDelay(outcome, sighting));
    const sums = new Sums(cells.length, punctuality);
    for (const [index, sighting] of sightings.entries()) sums.add(sighting, delays[index]);
    day.simulated.merge(sums);
    day.means.push(meanOf(delays));
    for (const cell of cells) day.squares[cell.index] += (Sums.pooled([sums], cell, 'delay').mean || 0) ** 2;
  }
  return day;
}

/** What the sample variance of as many simulated days comes to, on average. */
function simulatedSpread(days: SimulatedDay[], cell: Cell): number {
  const means = days.map(({ simulated }) => Sums.pooled([simulated], cell, 'delay').mean);
  const within = days.map((day, index) => day.squares[cell.index] / day.means.length - means[index] ** 2);
  return Math.sqrt(Math.max(0, sampleVariance(means) + mean(within)));
}

export function rowsOf(cells: Cell[], days: SimulatedDay[], calibration: Sums[]): ValidationRow[] {
  const [recorded, simulated] = [days.map((day) => day.recorded), days.map((day) => day.simulated)];
  return cells.flatMap((cell) => {
    const figure = (sums: Sums[], measure: Measure): number | null => {
      const { mean: value, count } = Sums.pooled(sums, cell, measure);
      return count === 0 ? null : measure === 'punctual' ? round(100 * value, 1) : minutes(value);
    };
    if (figure(recorded, 'arrival') === null && figure(recorded, 'departure') === null) return [];
    const seen = days.filter((day) => Sums.pooled([day.recorded], cell, 'delay').count > 0);
    const daily = seen.map((day) => Sums.pooled([day.recorded], cell, 'delay').mean);
    return {
      point: cell.point,
      direction: cell.direction,
      category: cell.category.name,
      trains: Sums.pooled(recorded, cell, 'delay').count,
      recorded_arrival_delay_min: figure(recorded, 'arrival'),
      simulated_arrival_delay_min: figure(simulated, 'arrival'),
      recorded_departure_delay_min: figure(recorded, 'departure'),
      simulated_departure_delay_min: figure(simulated, 'departure'),
      recorded_punctual_pct: figure(recorded, 'punctual'),
      simulated_punctual_pct: figure(simulated, 'punctual'),
      recorded_day_spread_min: seen.length > 1 ? minutes(sampleStandardDeviation(daily)) : null,
      simulated_day_spread_min: seen.length > 1 ? minutes(simulatedSpread(seen, cell)) : null,
      calibration_trains: calibration.length > 0 ? Sums.pooled(calibration, cell, 'delay').count : null,
      calibration_arrival_delay_min: figure(calibration, 'arrival'),
      calibration_punctual_pct: figure(calibration, 'punctual'),
      line: cell.line,
    };
  });
}

export function daySpreadOf(days: SimulatedDay[]): DaySpread | null {
  if (days.length < 2) return null;
  // Each set of one replication of every day is a period that might have been recorded.
  const variances = days[0].means.map((_, index) => sampleVariance(days.map(({ means }) => means[index])));
  return {
    recorded_min: minutes(sampleStandardDeviation(days.map(({ recordedMean }) => recordedMean))),
    simulated_min: minutes(Math.sqrt(mean(variances))),
    simulated_low_min: minutes(Math.sqrt(quantile(variances, LOW))),
    simulated_high_min: minutes(Math.sqrt(quantile(variances, HIGH))),
  };
}
