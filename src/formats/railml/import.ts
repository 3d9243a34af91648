import { parse } from 'node:path';
import { formatClock } from '../../core/model/clock.js';
import { describeFault, type Fault, InputError, optionError } from '../../core/model/faults.js';
import { DAY } from '../../core/model/units.js';
import { DISK } from '../../node/files/disk.js';
import { readXml } from '../bytes/xml.js';
import type { ImportResult } from '../scenario/imported.js';
import { createScenario, type RowData, type ScenarioData } from '../scenario/load.js';
import { type ChosenDay, chooseDay, parseDateOption, readCalendar } from './calendar.js';
import { all, first, listed, RailmlDocument, textOf } from './document.js';
import { type Journey, readJourneys } from './journeys.js';
import { Lineside } from './lineside.js';
import { type Ocp, readOcps } from './ocps.js';
import { addNamedTracks, pointRows, type StationTrack, settleKinds, stationTracks } from './stations.js';
import { readStock } from './stock.js';
import { linesFromTimetable } from './timetable-lines.js';
import { nameLines, readLines, readTracks } from './topology.js';

const MOST_FAULTS = 10;

export interface RailmlOptions {
  /** The operating day, as YYYY-MM-DD. By default the busiest weekday. */
  date?: string;
}

function timetableRows(
  document: RailmlDocument,
  journeys: Journey[],
  stations: Map<Ocp, StationTrack[]>,
): RowData<'timetable'>[] {
  const clock = (time?: number): string | undefined => (time === undefined ? undefined : formatClock(time));
  return journeys.flatMap(({ name, visits }) =>
    visits.map(({ ocp, arrival, departure, stop, minimumDwell, trackId, trackName }) => {
      const tracks = stations.get(ocp) ?? [];
      const track =
        tracks.find(({ id }) => id !== undefined && id === trackId) ?? tracks.find((one) => one.track === trackName);
      if (!track && (trackId ?? trackName)) document.omit('Planned tracks that are not in tracks.csv');
      return {
        train: name,
        point: ocp.code,
        arrival: stop ? clock(arrival) : undefined,
        departure: clock(stop ? departure : (departure ?? arrival)),
        stop: stop ? 'yes' : 'no',
        track: track?.track,
        min_dwell_s: stop ? minimumDwell : undefined,
      };
    }),
  );
}

/** What a run would refuse, by the files that the tables become. */
function faultsOf(scenario: ScenarioData): Fault[] {
  const tables = Object.entries(scenario).filter(([, value]) => !Array.isArray(value) || value.length > 0);
  try {
    createScenario(Object.fromEntries(tables));
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.faults
      .map((fault) => ({ ...fault, file: fault.file.replace(/(\.csv)?$/, '.csv') }))
      .filter(({ file }) => file !== 'timetable.csv' || scenario.timetable?.length);
  }
}

function noTrains(document: RailmlDocument, { label, range }: ChosenDay): InputError {
  const reasons = document.omissions().filter((omission) => /^(Trains|Cancelled)/.test(omission));
  const problem = `no train can be imported for ${label}. ${reasons.join(' ').replace(/\.$/, '')}`;
  return optionError(document.file, problem, `Choose another day with --date${range ? `, from ${range}` : ''}`);
}

/** A scenario from a railML 2 file: the trains of one day, and the infrastructure that the model can hold. */
export async function importRailml(file: string, { date }: RailmlOptions = {}): Promise<ImportResult> {
  const asked = date === undefined ? undefined : parseDateOption(date);
  const document = new RailmlDocument(file, readXml(DISK, file));
  const ocps = readOcps(document);
  const tracks = readTracks(document, ocps);
  const surveyed = readLines(document, tracks);
  const calendar = readCalendar(document, all(document.root, 'timetable/trainParts/trainPart'));
  const chosen = chooseDay(calendar, asked);
  const journeys = readJourneys(document, ocps, calendar, chosen.day);
  document.faults.throwIfAny();
  if (calendar.size > 0 && journeys.length === 0) throw noTrains(document, chosen);

  const lines = nameLines([...surveyed, ...linesFromTimetable(document, surveyed, journeys)]);
  if (lines.length === 0)
    throw optionError(
      file,
      'neither a track nor a train leads from one operation control point to another',
      'Export tracks with their cross sections, or a timetable',
    );
  settleKinds(document, lines, journeys);
  const onLines = new Set(lines.flatMap(({ points }) => points.map(({ ocp }) => ocp)));
  for (const ocp of ocps.values()) if (!onLines.has(ocp)) document.omit('Points on no line', ocp.code);

  const lineside = new Lineside(document, tracks);
  const stations = stationTracks(document, lineside, lines, tracks);
  addNamedTracks(document, stations, journeys);
  const title =
    textOf(document.root, 'name') ??
    textOf(first(document.root, 'timetable'), 'name') ??
    textOf(first(document.root, 'infrastructure'), 'name');
  const scenario = {
    name: `${title ?? parse(file).name}${journeys.length > 0 ? `, ${chosen.label}` : ''}`,
    points: lines.flatMap((line) => pointRows(document, line)),
    tracks: [...stations.values()].flat().map(({ id, ...row }) => row),
    signals: [] as RowData<'signals'>[],
    speeds: lines.flatMap((line) => lineside.speeds(line)),
    gradients: lines.flatMap((line) => lineside.gradients(line)),
    ...readStock(document, journeys),
    timetable: timetableRows(document, journeys, stations),
  };
  let signals = lines.flatMap((line) => lineside.signals(line, ocps));
  document.faults.throwIfAny();

  // A signal that the model cannot place gives way to a default one.
  let faults: Fault[];
  for (let count = -1; ; count = signals.length) {
    scenario.signals = signals.map(({ element, ...row }) => row);
    faults = faultsOf(scenario);
    const rows = new Set(faults.filter((fault) => fault.file === 'signals.csv').map(({ row = 0 }) => row - 2));
    if (rows.size === 0) break;
    for (const row of rows) lineside.used.delete(signals[row]?.element);
    signals = signals.filter((_, index) => !rows.has(index));
    if (signals.length === count) break;
  }
  lineside.reportUnused();

  const unlimited = lines
    .filter(({ name }) => !scenario.speeds.some(({ line }) => line === name))
    .map(({ name }) => name);
  if (unlimited.length > 0 && scenario.vehicles.length > 0)
    document.assumptions.add(
      `No line speed is known for ${listed(unlimited)}, so late trains with a vehicle recover at its top speed, which flatters the result: give speed_kmh in points.csv.`,
    );
  if (journeys.some(({ visits }) => (visits.at(-1)?.arrival ?? 0) > DAY))
    document.assumptions.add('Trains of the day before that run past midnight are not included.');

  const counts = {
    lines: lines.length,
    points: onLines.size,
    'station tracks': scenario.tracks.length,
    signals: signals.length,
    'speed limits': scenario.speeds.length,
    gradients: scenario.gradients.length,
    trains: journeys.length,
  };
  const summary = [
    `Imported from railML ${textOf(document.root, 'version') ?? 2}: ${Object.entries(counts)
      .map(([kind, count]) => `${count} ${count === 1 ? kind.slice(0, -1) : kind}`)
      .join(', ')}.`,
    journeys.length === 0
      ? 'The file holds no trains. A timetable is still needed: add timetable.csv, with the columns train, point, arrival, departure.'
      : `The trains are those of ${chosen.label}${asked === undefined ? ', the busiest weekday; --date chooses another' : ''}.`,
    ...faults.slice(0, MOST_FAULTS).map((fault) => `To put right before a run: ${describeFault(fault)}`),
    ...(faults.length > MOST_FAULTS ? [`knockon check lists all ${faults.length} faults.`] : []),
  ];
  const assumptions = [...document.assumptions];
  return { scenario: { ...scenario, notes: assumptions }, summary, assumptions, omissions: document.omissions() };
}
