import { alongTheLines, type Place, placeAt, placeKey } from '../../analysis/tally/points.js';
import { getOrCreate } from '../../model/collections.js';
import type { Category } from '../../model/scenario.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import type { Model } from '../../plan/model.js';
import { type RecordedDay, type Sighting, sightingsOf } from './recorded-day.js';

export interface Cell extends Place {
  category: Category;
  index: number;
}

export type PlacedSighting = Sighting & { cell: Cell };

/** The counted trains' sightings of each day, and their cells in the order of the report. */
export function placeSightings(model: Model, days: RecordedDay[]): { cells: Cell[]; byDay: PlacedSighting[][] } {
  const cells = new Map<string, Cell>();
  const place = (sighting: Sighting): PlacedSighting => {
    const { path, category } = sighting.run;
    const at = placeAt(path, sighting.timing);
    return {
      ...sighting,
      cell: getOrCreate(cells, placeKey(at, category), () => ({ ...at, category, index: cells.size })),
    };
  };
  const byDay = days.map(({ runs }) =>
    runs
      .filter(({ run }) => run.counted)
      .flatMap(sightingsOf)
      .map(place),
  );
  return { cells: [...cells.values()].sort(alongTheLines(model)), byDay };
}

/** `delay` and `punctual` are by arrival, or by departure at a first point. */
const MEASURES = ['arrival', 'departure', 'delay', 'punctual'] as const;
export type Measure = (typeof MEASURES)[number];

export const standsForPoint = ({ departs, timing }: Sighting): boolean => !departs || timing === 0;

/** Delays summed by cell: of one recorded day, or of all its simulations. */
export class Sums {
  private readonly sums: Float64Array;
  private readonly counts: Float64Array;

  constructor(
    cells: number,
    private readonly punctuality: number,
  ) {
    this.sums = new Float64Array(cells * MEASURES.length);
    this.counts = new Float64Array(this.sums.length);
  }

  add(sighting: PlacedSighting, delay: number): void {
    const first = sighting.cell.index * MEASURES.length;
    this.count(first + Number(sighting.departs), delay);
    if (!standsForPoint(sighting)) return;
    this.count(first + 2, delay);
    this.count(first + 3, Number(delay <= this.punctuality + TIME_TOLERANCE));
  }

  merge({ sums, counts }: Sums): void {
    for (let index = 0; index < sums.length; index++) {
      this.sums[index] += sums[index];
      this.counts[index] += counts[index];
    }
  }

  /** Over several days. The mean is NaN if nothing was counted. */
  static pooled(days: Sums[], cell: Cell, measure: Measure): { mean: number; count: number } {
    const index = cell.index * MEASURES.length + MEASURES.indexOf(measure);
    const count = days.reduce((sum, { counts }) => sum + counts[index], 0);
    return { mean: days.reduce((sum, { sums }) => sum + sums[index], 0) / count, count };
  }

  private count(index: number, value: number): void {
    this.sums[index] += value;
    this.counts[index]++;
  }
}
