import { message } from '../../messages/message.js';
import { type FaultList, tableFile } from '../../model/faults.js';
import type { GivenRoute } from '../../model/scenario.js';
import { suggestion } from '../../model/suggest.js';
import type { Station } from '../layout.js';
import { isSameTerminal, lineLabelOf, type Move, neighbourOf, type Terminal } from './moves.js';

type Column = 'from' | 'to';

function stationTerminal(station: Station, given: GivenRoute, column: Column, faults: FaultList): Terminal | undefined {
  const { point, track: name } = given[column];
  const track = station.tracks.find((candidate) => candidate.name === name);
  if (track) return { track };
  if (name === undefined && station.tracks.length === 0) return {};
  const names = station.tracks.map((candidate) => candidate.name);
  const [problem, cure] =
    name === undefined
      ? [message('routes.which-track', { point }), message('routes.give-track', { names })]
      : [
          message('railway.no-such-track', { point, track: name }),
          suggestion(name, names, message('routes.add-track', { table: tableFile('tracks') })),
        ];
  faults.add(given.source, `${column}_track`, problem, cure);
  return undefined;
}

function lineTerminal(station: Station, given: GivenRoute, column: Column, faults: FaultList): Terminal | undefined {
  const { point, track, line } = given[column];
  const codes = station.ends.map((end) => neighbourOf(end).point.code);
  const towards = station.ends.filter((_, index) => codes[index] === point);
  const ends = towards.filter((end) => line === undefined || [end.section.line.name, lineLabelOf(end)].includes(line));
  const places = { point: station.point.code, towards: point };
  if (towards.length === 0) {
    const cure = message('routes.give-neighbour', { point: places.point, neighbours: [...new Set(codes)] });
    faults.add(given.source, column, message('railway.not-next-station', places), cure);
    return undefined;
  }
  if (ends.length !== 1) {
    const names = towards.map((end) => lineLabelOf(end) ?? end.section.line.name);
    const problem =
      ends.length > 1
        ? message('routes.which-line', places)
        : message('routes.no-such-line', { ...places, line: line as string });
    faults.add(given.source, `${column}_line`, problem, message('routes.give-line', { names }));
    return undefined;
  }
  const numbers = ends[0].section.tracks.map(({ index }) => String(index + 1));
  const lineTrack = track === undefined && numbers.length === 1 ? 0 : numbers.indexOf(track as string);
  if (lineTrack >= 0) return { end: ends[0], lineTrack };
  const problem = message('routes.which-line-track', { ...places, count: numbers.length });
  faults.add(given.source, `${column}_track`, problem, message('routes.give-track', { names: numbers }));
  return undefined;
}

/** The move that a row of the table means; undefined, with a fault, if there is none. */
export function findMove(station: Station, moves: Move[], given: GivenRoute, faults: FaultList): Move | undefined {
  const { code } = station.point;
  const [from, to] = (['from', 'to'] as const).map((column) => {
    const { point, line } = given[column];
    // A loop may lead back to the station itself.
    const isLoop = line !== undefined && station.ends.some((end) => neighbourOf(end) === station);
    return (point === code && !isLoop ? stationTerminal : lineTerminal)(station, given, column, faults);
  });
  if (!from || !to) return undefined;
  const move = moves.find((candidate) => isSameTerminal(candidate.from, from) && isSameTerminal(candidate.to, to));
  if (!move) {
    const cure = message(station.tracks.length > 0 ? 'routes.no-move.cure' : 'routes.no-move.cure-junction', {
      point: code,
    });
    faults.add(given.source, 'to', message('routes.no-move', { route: given.name }), cure);
  }
  return move;
}
