// A program that uses the installed package, for install-check.sh to compile and run.
import { loadScenario, type Rating, run, type ScenarioData } from 'knockon';
import * as browser from 'knockon/browser';

const scenario = loadScenario('node_modules/knockon/scenarios/praha-benesov/variant-1');
const result = await run(scenario, { replications: 100, workers: 2 });
const rating: Rating = result.verdict.rating;
if (result.balance.length === 0) throw new Error('The result has no balance.');
const inOneThread = await browser.run(scenario, { replications: 100 });
if (JSON.stringify(inOneThread) !== JSON.stringify(result)) throw new Error('knockon/browser gives another result.');
console.log(`The library works: ${result.scenario} is ${rating}.`);

// @ts-expect-error A point needs its km. Types that had fallen back to `any` would let this pass.
export const incomplete: ScenarioData = { points: [{ line: 'L', point: 'A' }] };
