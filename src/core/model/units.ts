/** Inside, everything is in metres, seconds, kilograms, newtons and watts. Multiply by these to get there. */
export const KILOMETRE = 1000;
export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;
export const KMH = 1 / 3.6;
export const TONNE = 1000;
export const KILO = 1000;
export const PERMILLE = 1e-3;

/** Standard gravity, m/s². */
export const GRAVITY = 9.80665;

/** Two positions closer than this are one place. */
export const POSITION_TOLERANCE = 1e-6;
/** Two times closer than this are one instant. */
export const TIME_TOLERANCE = 1e-6;
/** In m²/s². */
export const SQUARED_SPEED_TOLERANCE = 1e-6;

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** Rounds for output; never gives a negative zero. */
export function round(value: number, decimals: number): number {
  const scaled = value * POWERS_OF_TEN[decimals];
  const whole = Math.round(scaled);
  // Only next to a half does the error of scaling matter. There the slow way by text decides.
  if (Math.abs(scaled) < 1e9 && Math.abs(scaled - whole) < 0.4999) return whole / POWERS_OF_TEN[decimals] + 0;
  return Number(value.toFixed(decimals)) + 0;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function formatKm(position: number): string {
  return (position / KILOMETRE).toFixed(3);
}
