import type { CategoryFit } from '../core/delays/fit/result.js';
import type { Words } from './language.js';

/** Whose fit it is, and where. `all` names the trains of records without categories. */
export function fitName({ category, point, towards }: CategoryFit, all: string, { say }: Words): string {
  const trains = category ?? all;
  if (point === undefined) return trains;
  return towards ? say('fit.at-point-towards', { trains, point, towards }) : say('fit.at-point', { trains, point });
}
