import { canStopOn, runawayOn } from '../dynamics/descents.js';
import { message, namesUpTo } from '../messages/message.js';
import { groupBy, last } from '../model/collections.js';
import { type FaultList, tableFile } from '../model/faults.js';
import type { Vehicle } from '../model/scenario.js';
import { KMH, PERMILLE, round } from '../model/units.js';
import { courseOf, locate, unroll } from './geometry.js';
import { kmFigure } from './km-figure.js';
import type { Railway, Route } from './layout.js';

const MOST_NAMED = 5;

/** Names the worst descent of each train whose brakes cannot hold it, once for all trains with the same figures. */
export function warnOfWeakBrakes(
  railway: Railway,
  routes: Iterable<Route>,
  vehicles: Vehicle[],
  warnings: FaultList,
): void {
  const steepest = [...railway.limits.keys()]
    .flatMap(({ gradients }) => gradients)
    .reduce((most, { value }) => Math.max(most, Math.abs(value)), 0);
  const weak = vehicles.filter((vehicle) => !canStopOn(vehicle, -steepest));
  const found = [...routes].flatMap((route) => {
    const { train } = route;
    const vehicle = weak.find(({ name }) => name === train.vehicle);
    if (!vehicle) return [];
    const geometry = unroll(route, vehicle);
    const course = courseOf(geometry, railway, train.category);
    const runaway = runawayOn(course, vehicle, geometry.spots[0].departure, last(geometry.spots).arrival);
    if (!runaway) return [];
    const { line, position } = locate(geometry, runaway.position);
    const figures = {
      vehicle: vehicle.name,
      line,
      km: kmFigure(position),
      descent: round(-runaway.gradient / PERMILLE, 1),
      pull: round(runaway.pull, 2),
      speed: Math.round(runaway.speed / KMH),
      braking: vehicle.braking,
    };
    return [{ train, figures, least: Math.floor(100 * runaway.pullAtRest + 1) / 100 }];
  });
  for (const alike of groupBy(found, ({ figures }) => JSON.stringify(figures)).values()) {
    const [{ train, figures, least }] = alike;
    const trains = namesUpTo(
      MOST_NAMED,
      alike.map((each) => each.train.name),
    );
    const cure = message('journey.weak-brakes.cure', {
      least,
      vehicles: tableFile('vehicles'),
      gradients: tableFile('gradients'),
    });
    warnings.add(train.source, 'vehicle', message('journey.weak-brakes', { ...figures, trains }), cure);
  }
}
