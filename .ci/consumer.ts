// A program that uses the installed package, for install-check.sh to compile and run.
import { loadScenario, type Rating, run, type ScenarioData } from 'knockon';

const scenario = loadScenario('node_modules/knockon/scenarios/praha-benesov/variant-1');
const result = await run(scenario, { replications: 100, workers: 2 });
const rating: Rating = result.verdict.rating;
if (result.balance.length === 0) throw new Error('The result has no balance.');
console.log(`The library works: ${result.scenario} is ${rating}.`);

// @ts-expect-error A point needs its km. Types that had fallen back to `any` would let this pass.
export const incomplete: ScenarioData = { points: [{ line: 'L', point: 'A' }] };
