import { type CapacityStudy, capacityStudy } from '../../analysis/capacity/capacity.js';
import type { CapacityOptions } from '../../analysis/capacity/options.js';
import type { Scenario } from '../../model/scenario.js';
import { compile } from '../../plan/compile.js';
import type { Model } from '../../plan/model.js';

/** A variant's capacity, with the compression of the stretch that is asked for, or else of its limiting section. */
export function variantCapacity(scenario: Scenario, { from, to, limit }: CapacityOptions): CapacityStudy {
  if (from !== undefined || to !== undefined) return capacityStudy(scenario, { from, to, limit });
  let model: Model | undefined;
  const once = (undisturbed: Scenario): Model => {
    model ??= compile(undisturbed);
    return model;
  };
  const limiting = capacityStudy(scenario, {}, once).result.capacity.find((row) => row.limiting);
  return capacityStudy(scenario, { from: limiting?.from, to: limiting?.to, limit }, once);
}
