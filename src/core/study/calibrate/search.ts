import { sum } from 'simple-statistics';
import { clamp } from '../../model/units.js';

// Bounded least squares for a function that is costly and a little rough: Levenberg–Marquardt, with Broyden's update
// in place of new differences for as long as that makes progress. Parameters are logarithms, so steps are ratios.

type Matrix = number[][];

/** Wide enough to see past single trains' luck. */
const DIFFERENCE = 0.15;
const LONGEST_STEP = 1;
/** Smaller steps than this are not worth a trial. */
const SHORTEST_STEP = 0.003;
const MOST_STEPS = 40;
const MOST_REFRESHES = 3;
const LEAST_DAMPING = 1e-3;
/** A step that leaves more than this share of the squared misses has stalled. */
const STALLED = 0.97;

export interface Problem {
  start: number[];
  bounds: [number, number][];
  /** At least as many as there are parameters. */
  misses(parameters: number[]): Promise<number[]>;
  /** Of the parameters that `misses` had last. */
  isCloseEnough(): boolean;
}

export const dot = (a: number[], b: number[]): number => sum(a.map((value, index) => value * b[index]));

/** Solves (CᵀC + damping) x = right by elimination, which needs no pivoting as the matrix is positive definite. */
export function solveNormal(columns: Matrix, damping: number, right: number[]): number[] {
  const rows = columns.map((one, i) => [
    ...columns.map((other, j) => dot(one, other) + (i === j ? damping : 0)),
    right[i],
  ]);
  rows.forEach((pivot, i) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[i] / pivot[i];
      for (let j = i; j < row.length; j++) row[j] -= factor * pivot[j];
    }
  });
  return rows.map((row, i) => row[rows.length] / row[i]);
}

/** By parameter: how each miss changes with it. */
export async function slopesAt({ misses, bounds }: Problem, at: number[]): Promise<Matrix> {
  const here = await misses(at);
  const slopes: Matrix = [];
  for (const [index, value] of at.entries()) {
    const step = value + DIFFERENCE > bounds[index][1] ? -DIFFERENCE : DIFFERENCE;
    const there = await misses(at.map((parameter, place) => (place === index ? parameter + step : parameter)));
    slopes.push(there.map((miss, row) => (miss - here[row]) / step));
  }
  return slopes;
}

function nextPoint({ bounds }: Problem, at: number[], misses: number[], slopes: Matrix, damping: number): number[] {
  // A parameter that presses against its bound stays there, and the others do what they can.
  const free = slopes.map((column, index) => {
    const pressed = dot(column, misses) > 0 ? at[index] <= bounds[index][0] : at[index] >= bounds[index][1];
    return pressed ? column.map(() => 0) : column;
  });
  const step = solveNormal(
    free,
    damping,
    free.map((column) => -dot(column, misses)),
  );
  const scale = Math.min(1, LONGEST_STEP / Math.max(...step.map(Math.abs)));
  return at.map((value, index) => clamp(value + scale * step[index], ...bounds[index]));
}

/** The best parameters found. */
export async function search(problem: Problem): Promise<number[]> {
  let at = problem.start;
  let misses = await problem.misses(at);
  let latest = at;
  let slopes: Matrix | undefined;
  let [damping, stalls, refreshes] = [LEAST_DAMPING, 0, 0];
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    if (problem.isCloseEnough()) return latest;
    slopes ??= await slopesAt(problem, at);
    const next = nextPoint(problem, at, misses, slopes, damping);
    const step = next.map((value, index) => value - at[index]);
    if (damping === LEAST_DAMPING && step.every((change) => Math.abs(change) < SHORTEST_STEP)) break;
    const nextMisses = await problem.misses(next);
    latest = next;
    const length = dot(step, step);
    // A very short step shows the roughness, not the slope.
    if (length > (DIFFERENCE / 3) ** 2) {
      const known: Matrix = slopes;
      const surprise = nextMisses.map(
        (miss, row) =>
          miss -
          misses[row] -
          dot(
            known.map((column) => column[row]),
            step,
          ),
      );
      slopes = known.map((column, index) => column.map((slope, row) => slope + (surprise[row] * step[index]) / length));
    }
    const left = dot(nextMisses, nextMisses) / dot(misses, misses);
    if (left < 1) [at, misses] = [next, nextMisses];
    damping = left < 1 ? Math.max(LEAST_DAMPING, damping / 5) : damping * 10;
    stalls = left < STALLED ? 0 : stalls + 1;
    if (stalls < 3) continue;
    if (++refreshes === MOST_REFRESHES) break;
    // The damping stays: along a ridge, an undamped step would fail again in the same way.
    [slopes, stalls] = [undefined, 0];
  }
  return at;
}
