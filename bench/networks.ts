// Made-up railways of any size. Every train has rows of its own, as in an imported timetable.
import type { ScenarioData } from '../dist/index.js';

type Rows<Name extends 'points' | 'tracks' | 'timetable'> = NonNullable<ScenarioData[Name]>;
export interface Network extends ScenarioData {
  points: Rows<'points'>;
  tracks: Rows<'tracks'>;
  timetable: Rows<'timetable'>;
}

const SECTION_KM = 7;
const DWELL = 60;
const SERVICES = {
  Os: { vehicle: 'unit', running: 300, stopsEvery: 1 },
  R: { vehicle: 'express', running: 250, stopsEvery: 4 },
  // With its stop it takes 7.5 min a section, so that a symmetric timetable crosses at stations.
  branch: { vehicle: 'railcar', running: 390, stopsEvery: 1 },
};

const clock = (time: number): string =>
  [time / 3600, (time / 60) % 60, time % 60].map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');

const empty = (): Network => ({
  points: [],
  tracks: [],
  timetable: [],
  vehicles: [
    {
      vehicle: 'unit',
      length_m: 80,
      mass_t: 180,
      max_speed_kmh: 140,
      power_kw: 2000,
      max_force_kn: 180,
      brake_ms2: 0.7,
    },
    {
      vehicle: 'express',
      length_m: 190,
      mass_t: 400,
      max_speed_kmh: 160,
      power_kw: 6400,
      max_force_kn: 274,
      brake_ms2: 0.6,
    },
    {
      vehicle: 'railcar',
      length_m: 45,
      mass_t: 80,
      max_speed_kmh: 100,
      power_kw: 700,
      max_force_kn: 80,
      brake_ms2: 0.7,
    },
  ],
});

function addTrain(network: Network, service: keyof typeof SERVICES, route: string[], start: number): void {
  const { vehicle, running, stopsEvery } = SERVICES[service];
  const train = `T${network.timetable.length}`;
  let time = start;
  route.forEach((point, index) => {
    const isEnd = index === route.length - 1;
    const stops = index > 0 && (isEnd || index % stopsEvery === 0);
    const arrival = stops ? clock(time) : undefined;
    if (stops) time += DWELL;
    network.timetable.push({
      train,
      point,
      arrival,
      departure: isEnd ? undefined : clock(time),
      category: service === 'R' ? 'R' : 'Os',
      vehicle,
    });
    time += running;
  });
}

function addMainLine(network: Network, line: string, sections: number): string[] {
  const route = Array.from({ length: sections + 1 }, (_, index) => `${line}-${index}`);
  route.forEach((point, index) => {
    network.points.push({ line, point, km: SECTION_KM * index, line_tracks: 2, blocks: 4, speed_kmh: 140 });
    for (const [track, main] of [undefined, 1, 2, undefined].entries())
      network.tracks.push({
        point,
        track: track + 1,
        length_m: 650,
        platform_m: 250,
        main,
        line: main && line,
        speed_kmh: main ? undefined : 60,
      });
  });
  return route;
}

/** Each hour and direction: two stopping trains, and a fast one between them. */
function addMainTrains(network: Network, route: string[], hours: number, offset: number): void {
  for (let hour = 0; hour < hours; hour++) {
    for (const own of [route, route.toReversed()]) {
      for (const [service, minute] of [
        ['Os', 0],
        ['R', 24],
        ['Os', 30],
      ] as const)
        addTrain(network, service, own, (4 + hour) * 3600 + 60 * minute + offset);
    }
  }
}

/** One double-track line. Its trains keep clear of each other over any length: the fast ones run 12 sections at a time. */
export function mainLine(sections: number, hours: number): Network {
  const network = empty();
  const route = addMainLine(network, 'M', sections);
  for (let first = 0; first < sections; first += 12) addMainTrains(network, route.slice(first, first + 13), hours, 0);
  return network;
}

/**
 * A day of 18 hours on a chain of double-track lines of 12 sections, each with three single-track branches of 8 that have
 * an hourly train. That is 216 trains for each line.
 */
export function national(mainLines: number): Network {
  const network = empty();
  const route = addMainLine(network, 'M', 12 * mainLines);
  for (let index = 0; index < mainLines; index++) {
    addMainTrains(network, route.slice(12 * index, 12 * index + 13), 18, (index % 3) * 420);
    for (const at of [3, 6, 9]) {
      const line = `B${12 * index + at}`;
      const branch = [route[12 * index + at], ...Array.from({ length: 8 }, (_, own) => `${line}-${own + 1}`)];
      network.points.push(
        ...branch.map((point, own) => ({
          line,
          point,
          km: SECTION_KM * own,
          line_tracks: 1,
          blocks: 1,
          speed_kmh: 90,
        })),
      );
      for (let hour = 4; hour < 22; hour++) {
        addTrain(network, 'branch', branch, hour * 3600 + 600);
        addTrain(network, 'branch', branch.toReversed(), hour * 3600 + 600 + 900);
      }
    }
  }
  return network;
}
