import { getOrCreate } from '../../../model/collections.js';
import type { Itinerary, Surroundings } from './itineraries.js';
import type { Piece } from './piece.js';

/** A stage is a record in `Stages.table`, and its options follow it. */
export const enum StageField {
  IsStation,
  Drains,
  EndOfOptions,
  FirstOption,
}

export const enum Option {
  Place,
  IsBerth,
  Size,
}

/** What a search reads of itineraries and their surroundings, in one flat table. Equal stages are stored once. */
export class Stages {
  readonly table: Int32Array;
  /** By the number of a stage among all. */
  private readonly records: Int32Array;
  /** By station track: where its needs begin. Each is the number of its tracks and those, and 0 follows the last. */
  readonly needs: Int32Array;

  constructor(itineraries: Itinerary[], { needs }: Surroundings) {
    const table: number[] = [0];
    const known = new Map<string, number>();
    this.needs = new Int32Array(needs.length);
    this.records = Int32Array.from(
      itineraries.flatMap(({ stages }) => stages),
      ({ places, berths, isStation, drains }) =>
        getOrCreate(known, `${places} ${berths} ${isStation} ${drains}`, () => {
          const at = table.length;
          table.push(Number(isStation), Number(drains), at + StageField.FirstOption + places.length * Option.Size);
          for (const [option, place] of places.entries()) table.push(place, Number(berths[option]));
          // The two are read together.
          for (const place of places.filter((one) => this.needs[one] === 0 && needs[one].length > 0)) {
            this.needs[place] = table.length;
            table.push(...needs[place].flatMap((tracks) => [tracks.length, ...tracks]), 0);
          }
          return at;
        }),
    );
    this.table = Int32Array.from(table);
  }

  at(piece: Piece, stage: number): number {
    return this.records[piece.firstStage + stage];
  }

  /** Whether the vehicle can wait at that stage on this place. */
  isBerth(piece: Piece, stage: number, place: number): boolean {
    const { table } = this;
    const at = this.at(piece, stage);
    for (let option = at + StageField.FirstOption; option < table[at + StageField.EndOfOptions]; option += Option.Size)
      if (table[option + Option.Place] === place) return table[option + Option.IsBerth] === 1;
    return false;
  }

  isStation(piece: Piece, stage: number): boolean {
    return this.table[this.records[piece.firstStage + stage] + StageField.IsStation] === 1;
  }
}
