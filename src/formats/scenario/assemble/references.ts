import { message } from '../../../core/messages/message.js';
import { type FaultList, type Source, tableFile } from '../../../core/model/faults.js';
import { suggestion } from '../../../core/model/suggest.js';
import type { TableName } from '../tables.js';

/** What a name stands for, which is also the column that defines it. */
type Noun = 'point' | 'line' | 'vehicle' | 'category' | 'train';

/** The names that one table defines and others refer to. */
export class Names<Item> {
  private readonly items = new Map<string, Item>();

  /** `unreadable`: the defining table has a fault of its own, so no reference to it is reported. */
  constructor(
    private readonly noun: Noun,
    private readonly table: TableName,
    private readonly faults: FaultList,
    private readonly unreadable = false,
  ) {}

  get all(): Item[] {
    return [...this.items.values()];
  }

  get(name: string): Item | undefined {
    return this.items.get(name);
  }

  define(name: string | undefined, item: Item, source: Source): void {
    if (name === undefined) return;
    if (!this.items.has(name)) this.items.set(name, item);
    else
      this.faults.add(
        source,
        this.noun,
        message('scenario.doubled-name', { noun: this.noun, name }),
        message('scenario.rename-or-remove-row'),
      );
  }

  /** The item of that name; reports a fault if there is none. */
  find(name: string | undefined, source: Source, column: string): Item | undefined {
    if (name === undefined) return undefined;
    const item = this.items.get(name);
    if (item === undefined && !this.unreadable) {
      const cure = suggestion(
        name,
        this.items.keys(),
        message('scenario.unknown-name.cure', { table: tableFile(this.table) }),
      );
      this.faults.add(source, column, message('scenario.unknown-name', { noun: this.noun, name }), cure);
    }
    return item;
  }
}

/** What the readers of the single tables share. */
export interface Reading {
  faults: FaultList;
  warnings: FaultList;
  /** Tables that exist but could not be read. */
  unreadable: Set<TableName>;
}

export function namesIn<Item>(reading: Reading, noun: Noun, table: TableName): Names<Item> {
  return new Names(noun, table, reading.faults, reading.unreadable.has(table));
}
