// Sets each dispatch rule's cost beside the best order there is. Usage: npm run bench:dispatch [-- CASES [FIRST_SEED]]
import { median, sum } from 'simple-statistics';
import { DISPATCH_RULES } from '../src/core/dispatch/rules.js';
import { costUnder, leastCost, smallCase } from '../test/support/exhaustive-dispatch.js';

const [count = 500, first = 0] = process.argv.slice(2).map(Number);
const cases = Array.from({ length: count }, (_, index) => smallCase(first + index));
const least = cases.map(leastCost);
console.log(`${count} cases; the best order costs ${(sum(least) / count / 60).toFixed(2)} weighted min on average`);
for (const rule of DISPATCH_RULES) {
  const costs = cases.map((scenario) => costUnder(scenario, rule));
  const excess = costs.flatMap((cost, index) => (least[index] > 1 ? [100 * (cost / least[index] - 1)] : []));
  const optimal = costs.filter((cost, index) => cost < least[index] + 1).length;
  console.log(
    `${rule.padEnd(10)} mean cost ${(100 * (sum(costs) / sum(least) - 1)).toFixed(1)} % above the best; ` +
      `by case: mean ${(sum(excess) / excess.length).toFixed(1)} %, median ${median(excess).toFixed(1)} %; the best in ${optimal} cases`,
  );
}
