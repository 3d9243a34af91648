import { type Message, message } from '../../messages/message.js';
import { english } from '../../messages/wording.js';
import { paragraph } from '../sentences.js';
import { WELL_USED } from './d24.js';
import type { CapacityRow, CapacityVerdict, CompressionRow, PeriodRow } from './result.js';

export const RATINGS_FROM_WORST = ['overloaded', 'well-used', 'spare'] as const;

type Ends = { from: string; to: string };
const placeOf = ({ from, to }: Ends, isBothWays: boolean): string => `${from} ${isBothWays ? '–' : '→'} ${to}`;
export const trackName = (row: CapacityRow): string => placeOf(row, row.direction === 'both');
export const stretchName = (row: CompressionRow): string => placeOf(row, row.directions === 'both');

function compressionSentence(row: CompressionRow): Message {
  const [stretch, occupancy, limit] = [stretchName(row), row.occupancy_pct, row.limit_pct];
  if (occupancy === null) return message('capacity.not-compressible', { stretch });
  return message(row.within_limit ? 'capacity.compressed-within' : 'capacity.compressed-above', {
    stretch,
    occupancy,
    limit,
  });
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
  const rating =
    RATINGS_FROM_WORST.find((candidate) => fails || rows.some((row) => row.rating === candidate)) ?? 'spare';
  const overloaded = rows.filter((row) => row.rating === 'overloaded');
  const { window, trains, practical, occupancy } = limiting;
  const verdict = paragraph([
    message(`capacity.opening.${rating}`, { window }),
    message('capacity.limiting-section', { section: trackName(limiting), trains, practical, occupancy }),
    ...(overloaded.length > 0
      ? [message('capacity.overloaded-sections', { most: WELL_USED.to, sections: overloaded.map(trackName) })]
      : []),
    ...overfull.map((row) =>
      message('capacity.overfull-period', {
        section: placeOf(row, true),
        needed: row.attainable_min,
        available: row.available_min,
      }),
    ),
    ...compression.map(compressionSentence),
  ]);
  return { rating, text: english(verdict), message: verdict };
}
