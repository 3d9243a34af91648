import { WELL_USED } from './d24.js';
import type { CapacityRow, CapacityVerdict, CompressionRow, PeriodRow } from './result.js';

const OPENINGS = { spare: 'Capacity to spare', 'well-used': 'Well used', overloaded: 'Overloaded' };
export const RATINGS_FROM_WORST = ['overloaded', 'well-used', 'spare'] as const;

type Ends = { from: string; to: string };
const placeOf = ({ from, to }: Ends, isBothWays: boolean): string => `${from} ${isBothWays ? '–' : '→'} ${to}`;
export const trackName = (row: CapacityRow): string => placeOf(row, row.direction === 'both');
export const stretchName = (row: CompressionRow): string => placeOf(row, row.directions === 'both');

function compressionSentence(row: CompressionRow): string {
  if (row.occupancy_pct === null)
    return `${stretchName(row)} cannot be compressed, as its planned order cannot be run.`;
  return `Compressed, ${stretchName(row)} takes ${row.occupancy_pct} % of the time, ${row.within_limit ? 'within' : 'above'} the limit of ${row.limit_pct} %.`;
}

/** The worst of a window's section tracks, single-track periods and compressions. */
export function verdictOf(
  rows: CapacityRow[],
  periods: PeriodRow[],
  compression: CompressionRow[],
): CapacityVerdict | null {
  const limiting = rows.find((row) => row.limiting);
  if (!limiting) return null;
  const overfull = periods.filter(({ fits }) => !fits);
  const fails = overfull.length > 0 || compression.some((row) => !row.within_limit);
  const rating = RATINGS_FROM_WORST.find((own) => fails || rows.some((row) => row.rating === own)) ?? 'spare';
  const overloaded = rows.filter((row) => row.rating === 'overloaded');
  const sentences = [
    `${OPENINGS[rating]} in ${limiting.window}.`,
    `The limiting section is ${trackName(limiting)}: ${limiting.trains} ${limiting.trains === 1 ? 'train' : 'trains'} against a practical capacity of ${limiting.practical}, occupancy ${limiting.occupancy.toFixed(2)}.`,
    overloaded.length > 0 &&
      `Above the practical capacity or an occupancy of ${WELL_USED.to}: ${overloaded.map(trackName).join(', ')}.`,
    ...overfull.map(
      (row) =>
        `A train each way over ${placeOf(row, true)} needs ${row.attainable_min} min, but has ${row.available_min}.`,
    ),
    ...compression.map(compressionSentence),
  ];
  return { rating, text: sentences.filter(Boolean).join(' ') };
}
