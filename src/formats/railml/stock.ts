import { message } from '../../core/messages/message.js';
import { getOrCreate } from '../../core/model/collections.js';
import { DEFAULT_CATEGORIES, GENERIC_VEHICLE } from '../../core/model/defaults.js';
import type { Category } from '../../core/model/scenario.js';
import { MINUTE } from '../../core/model/units.js';
import type { XmlElement } from '../bytes/xml.js';
import type { RowData, ScenarioData } from '../scenario/load.js';
import { all, byId, first, isTrue, listed, type RailmlDocument, textOf, uniqueNames } from './document.js';
import type { Journey } from './journeys.js';
import { leastTimeRows, speedNeeded } from './least-times.js';
import type { RailmlLine } from './topology.js';

const PASSENGER = { max_accel_ms2: GENERIC_VEHICLE.maxAcceleration as number, brake_ms2: GENERIC_VEHICLE.braking };
const FREIGHT = { max_accel_ms2: 0.2, brake_ms2: 0.35 };

/** The default category of the same name, or else the nearest in use. */
function modelFor(name: string, category: XmlElement | undefined): Category {
  const isFreight = textOf(category, 'trainUsage') === 'goods';
  const nearest = isFreight
    ? 'Pn'
    : isTrue(category, 'deadrun')
      ? 'Sv'
      : /^(ICE?|EC|EN|RJ|TGV|IR)$/i.test(name)
        ? 'Ex'
        : 'Os';
  const named = (wanted: string): Category | undefined => DEFAULT_CATEGORIES.find((one) => one.name === wanted);
  return named(name) ?? (named(nearest) as Category);
}

/** The categories, trains, vehicles and least-times tables. */
export function readStock(
  document: RailmlDocument,
  journeys: Journey[],
  lines: RailmlLine[],
): Required<Pick<ScenarioData, 'categories' | 'trains' | 'vehicles' | 'least-times'>> {
  const categoryElements = byId(all(document.root, 'timetable/categories/category'));
  const formations = byId(all(document.root, 'rollingstock/formations/formation'));
  const units = byId(all(document.root, 'rollingstock/vehicles/vehicle'));
  const speedGuessed = new Set<Journey>();
  const models = new Map<string, Category>();
  const vehicles = new Map<string, RowData<'vehicles'> & { vehicle: string }>();
  const unique = uniqueNames();

  const formationOf = (part: XmlElement): { name?: string; length: number; speed: number } => {
    const use = first(part, 'formationTT');
    const formation = formations.get(textOf(use, 'formationRef'));
    const figure = (name: string): number | undefined => document.number(use, name) || document.number(formation, name);
    const members = all(formation, 'trainOrder/vehicleRef').map((member) => {
      const unit = units.get(textOf(member, 'vehicleRef'));
      return {
        length: (document.number(unit, 'length') || NaN) * (document.number(member, 'vehicleCount') ?? 1),
        speed: document.number(unit, 'speed') || Infinity,
      };
    });
    return {
      name: textOf(formation, 'name', 'code', 'id'),
      length: figure('length') || members.reduce((sum, { length }) => sum + length, 0) || NaN,
      speed: figure('speed') || Math.min(...members.map(({ speed }) => speed)),
    };
  };

  const vehicleOf = (journey: Journey, { passenger }: Category): string | undefined => {
    const { name, parts } = journey;
    const rates = passenger ? PASSENGER : FREIGHT;
    const stretches = parts.map((coupled) => coupled.map(formationOf));
    const lengths = stretches.map((coupled) => coupled.reduce((sum, one) => sum + one.length, 0));
    const length = Math.round(Math.max(...lengths) * 100) / 100;
    const stated = Math.min(...stretches.flat().map((one) => one.speed));
    const isGuessed = stated === Infinity && length > 0;
    const speed = isGuessed ? speedNeeded(journey, lines, rates.max_accel_ms2, rates.brake_ms2) : stated;
    if (!Number.isFinite(length + speed)) {
      if (parts.flat().some((part) => first(part, 'formationTT')))
        document.omit(message('railml.omitted.formations'), name);
      return undefined;
    }
    if (isGuessed) speedGuessed.add(journey);
    if (new Set(lengths).size > 1) document.assume(message('railml.note.changing-formation'));
    const label = stretches[lengths.indexOf(Math.max(...lengths))]
      .map((one) => one.name ?? `${one.length} m`)
      .join(' + ');
    return getOrCreate(vehicles, [label, length, speed, passenger].join('\n'), () => ({
      vehicle: unique(label),
      length_m: length,
      max_speed_kmh: speed,
      ...rates,
    })).vehicle;
  };

  const trains = journeys.map((journey) => {
    const sequence = first(journey.element, 'trainPartSequence');
    const [initial, ...others] = [sequence, ...journey.parts.map(([lead]) => lead)].flatMap(
      (element) => document.target(element, 'categoryRef', categoryElements) ?? [],
    );
    if (others.some((other) => other !== initial))
      document.omit(message('railml.omitted.category-changes'), journey.name);
    if (!initial) document.assume(message('railml.note.no-category'));
    const category = textOf(initial, 'code', 'abbreviation', 'name', 'id') ?? 'Os';
    const model = getOrCreate(models, category, () => modelFor(category, initial));
    return { train: journey.name, category, vehicle: vehicleOf(journey, model) };
  });

  const likes = [...models].map(([name, model]) =>
    name === model.name ? name : message('import.category-like', { name, like: model.name }),
  );
  if (likes.length > 0) document.assume(message('railml.note.categories', { likes }));
  if (vehicles.size > 0)
    document.assume(
      message('railml.note.vehicles', {
        acceleration: PASSENGER.max_accel_ms2,
        braking: PASSENGER.brake_ms2,
        freightAcceleration: FREIGHT.max_accel_ms2,
        freightBraking: FREIGHT.brake_ms2,
      }),
    );
  if (speedGuessed.size > 0)
    document.assume(
      message('railml.note.guessed-speed', { trains: listed([...speedGuessed].map(({ name }) => name)) }),
    );
  const categories = [...models].map(([category, model]) => ({
    category,
    priority: model.priority,
    delay_probability: model.delayProbability,
    delay_mean_min: model.delayMean / MINUTE,
    limit_min: model.limit / MINUTE,
    passenger: model.passenger ? 'yes' : 'no',
  }));
  return { categories, trains, vehicles: [...vehicles.values()], 'least-times': leastTimeRows(journeys, speedGuessed) };
}
