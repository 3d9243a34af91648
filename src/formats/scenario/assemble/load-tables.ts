import { BeyondLoadTable } from '../../../core/dynamics/course.js';
import { message } from '../../../core/messages/message.js';
import { cureOf, type FaultList, problemOf, tableFile } from '../../../core/model/faults.js';
import type { LoadLimit, Scenario, Vehicle } from '../../../core/model/scenario.js';
import { fastestRun } from '../../../core/plan/path/fastest-run.js';
import { courseOf, locate, unroll } from '../../../core/railway/geometry.js';
import { kmFigure } from '../../../core/railway/km-figure.js';
import type { Railway } from '../../../core/railway/layout.js';
import type { Tables } from '../tables.js';
import type { Reading } from './references.js';

/** One vehicle's rows, by rising gradient. */
export function readLoadTable(
  rows: Tables['load-table'],
  vehicle: Vehicle,
  { faults, warnings }: Reading,
): LoadLimit[] {
  if (vehicle.traction) {
    const problem = message('scenario.load-table-with-force', { vehicle: vehicle.name });
    faults.add(
      rows[0].source,
      'vehicle',
      problem,
      message('scenario.load-table-with-force.cure', { table: tableFile('vehicles') }),
    );
  }
  const sorted = rows.filter((row) => !row.faulty).sort((a, b) => a.to_permille - b.to_permille);
  sorted.forEach(({ source, from_permille, to_permille, speed_kmh }, index) => {
    const before = sorted[index - 1];
    if (from_permille > to_permille)
      faults.add(source, 'to_permille', message('scenario.climbs-swapped'), message('scenario.climbs-swapped.cure'));
    else if (before && (from_permille < before.to_permille || to_permille === before.to_permille))
      faults.add(
        source,
        'from_permille',
        message('scenario.climbs-overlap', { row: before.source.row as number }),
        message('scenario.climbs-overlap.cure'),
      );
    else if (before && speed_kmh > before.speed_kmh)
      warnings.add(
        source,
        'speed_kmh',
        message('scenario.faster-on-steeper-climb', { row: before.source.row as number }),
        message('scenario.faster-on-steeper-climb.cure'),
      );
  });
  return sorted.map((row) => ({
    from: row.from_permille,
    to: row.to_permille,
    speed: row.speed_kmh,
    source: row.source,
  }));
}

/** Names the first climb of each train that its load table does not cover. */
export function checkLoadTables({ vehicles }: Scenario, railway: Railway, faults: FaultList): void {
  for (const [train, route] of railway.routes) {
    const vehicle = vehicles.find(({ name }) => name === train.vehicle);
    if (!vehicle?.loadTable || vehicle.traction) continue;
    const geometry = unroll(route, vehicle);
    try {
      fastestRun(geometry, vehicle, courseOf(geometry, railway, train.category));
    } catch (error) {
      if (!(error instanceof BeyondLoadTable)) throw error;
      const [fault] = error.faults;
      const { line, position } = locate(geometry, error.position);
      const problem = message('scenario.train-meets-climb', {
        problem: problemOf(fault),
        train: train.name,
        km: kmFigure(position),
        line,
      });
      faults.add(fault, fault.column, problem, cureOf(fault));
    }
  }
}
