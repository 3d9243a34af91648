const MOST_STEPS = 400;
const FIRST_STEP = 0.3;
const TOLERANCE = 1e-5;

export interface Peak {
  at: number[];
  value: number;
}

/** The highest point near `start`, by Nelder and Mead's simplex. It suits coordinates of about unit scale. */
export function maximise(height: (at: number[]) => number, start: number[], tolerance = TOLERANCE): Peak {
  const visit = (at: number[]): Peak => ({ at, value: height(at) });
  const between = (from: number[], to: number[], share: number): Peak =>
    visit(from.map((x, axis) => x + share * (to[axis] - x)));
  const size = start.length;
  let corners = [start, ...start.map((_, moved) => start.map((x, axis) => x + (axis === moved ? FIRST_STEP : 0)))].map(
    visit,
  );
  for (let step = 0; ; step++) {
    corners.sort((a, b) => b.value - a.value);
    const [best, worst] = [corners[0], corners[size]];
    const isSmall = corners.every(({ at }) => at.every((x, axis) => Math.abs(x - best.at[axis]) < tolerance));
    if (isSmall || step === MOST_STEPS) return best;
    const centre = start.map((_, axis) => corners.slice(0, size).reduce((sum, { at }) => sum + at[axis], 0) / size);
    const reflected = between(centre, worst.at, -1);
    if (reflected.value > best.value) {
      const expanded = between(centre, worst.at, -2);
      corners[size] = expanded.value > reflected.value ? expanded : reflected;
    } else if (reflected.value > corners[size - 1].value) corners[size] = reflected;
    else {
      const contracted = between(centre, worst.at, reflected.value > worst.value ? -0.5 : 0.5);
      if (contracted.value > Math.max(worst.value, reflected.value)) corners[size] = contracted;
      else corners = corners.map((corner) => (corner === best ? best : between(best.at, corner.at, 0.5)));
    }
  }
}
