import { importGtfs, run } from '../../../src/index.js';
import { tempFolder } from '../../support/cli.js';

/** A to F lie 0.05° apart on a meridian, which is 5.560 km. X branches off to the east of C. */
export const STOPS = `stop_id,stop_name,stop_lat,stop_lon
${[...'ABCDEF'].map((name, index) => `${name},${name},${(50 + index * 0.05).toFixed(2)},14`).join('\n')}
X,X,50.13,14.08
`;

/** Trips such as `{ 1: 'A 6:00, B 6:05-6:08, C' }`, which run on the weekdays of January 2026. */
export function feedFiles(trips, more = {}) {
  const stopTimes = Object.entries(trips).flatMap(([trip, calls]) =>
    calls.split(', ').map((call, index) => {
      const [stop, arrival, departure = arrival] = call.split(/[ -]/);
      return [trip, arrival && `${arrival}:00`, departure && `${departure}:00`, stop, index * 10].join();
    }),
  );
  const files = {
    'agency.txt': 'agency_name\nRailway\n',
    'routes.txt': 'route_id,route_short_name,route_type\nr,S1,2\n',
    'trips.txt': `route_id,service_id,trip_id\n${Object.keys(trips)
      .map((trip) => `r,week,${trip}\n`)
      .join('')}`,
    'calendar.txt': `service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
week,1,1,1,1,1,0,0,20260101,20260131\n`,
    'stops.txt': STOPS,
    'stop_times.txt': `trip_id,arrival_time,departure_time,stop_id,stop_sequence\n${stopTimes.join('\n')}\n`,
    ...more,
  };
  return Object.fromEntries(Object.entries(files).filter(([, text]) => text !== undefined));
}

export const imported = (trips, more = {}, options = {}) => importGtfs(tempFolder(feedFiles(trips, more)), options);

export async function exitDelays(scenario) {
  const result = await run(scenario, { random: false, crossChecks: false, replications: 1, workers: 1 });
  return result.train_delays.map((row) => row.exit_delay_min);
}
