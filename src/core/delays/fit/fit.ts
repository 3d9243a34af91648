import { mean as meanOf, sum } from 'simple-statistics';
import { joined, type Message, message, type Value } from '../../messages/message.js';
import { type Worded, worded } from '../../messages/wording.js';
import { FaultList } from '../../model/faults.js';
import { suggestion } from '../../model/suggest.js';
import { MINUTE, round } from '../../model/units.js';
import { distanceOf, pValueOf } from './goodness.js';
import { type Estimate, estimate, intervalOf, SHAPE_RANGE } from './likelihood.js';
import type { Observations, ObservedCategory } from './observed.js';
import { curveOf, histogramOf, inMinutes, quantilesOf, significant } from './pictures.js';
import {
  type CategoryFit,
  DELAY_KINDS,
  type FamilyFit,
  FITTED_FAMILIES,
  type FitOptions,
  type FitResult,
  type HistogramBin,
  type ObservedFigures,
  ROUNDINGS,
} from './result.js';
import { type Sample, sampleOf } from './sample.js';

/** With fewer late trains, an exponential mean is known to worse than about ±30 %. */
const SMALL_SAMPLE = 50;
/** The least data that a shape is fitted to. */
const FOR_A_SHAPE = { trains: 10, values: 3 };
const MOST_VALUES = 200;

function figuresOf({ delays, resolution }: ObservedCategory): ObservedFigures {
  const late = delays.filter((delay) => delay > 0);
  return {
    count: delays.length,
    early: delays.filter((delay) => delay < 0).length,
    late: late.length,
    late_mean_min: late.length > 0 ? inMinutes(meanOf(late)) : null,
    longest_min: inMinutes(late.reduce((longest, delay) => Math.max(longest, delay), 0)),
    resolution_s: resolution,
  };
}

const aicOf = ({ distribution, logLikelihood }: Estimate): number =>
  2 * (distribution.shape === undefined ? 2 : 3) - 2 * logLikelihood;

function describe(sample: Sample, found: Estimate, histogram: HistogramBin[]): FamilyFit {
  const { distribution } = found;
  const pValue = pValueOf(sample, found);
  return {
    distribution: distribution.family,
    probability: significant(found.probability),
    mean_min: significant(distribution.mean / MINUTE),
    shape: distribution.shape === undefined ? null : significant(distribution.shape),
    log_likelihood: round(found.logLikelihood, 3),
    aic: round(aicOf(found), 3),
    distance: round(distanceOf(sample, distribution), 4),
    p_value: pValue === null ? null : round(pValue, 4),
    curve: curveOf(found, histogram),
    quantiles: quantilesOf(sample, distribution),
  };
}

type Choice = Omit<
  CategoryFit,
  'category' | 'observed' | 'fits' | 'histogram' | 'beyond_histogram' | keyof Worded<'warning'>
> & { warnings: Message[] };

const NO_ESTIMATE = { shape: null, probability_ci: null, mean_ci_min: null, p_value: null };

/** Too many values for a cell are replaced by the means of equal slices. */
function empiricalChoice({ late, count }: Sample): Choice {
  const slices = Math.min(late.length, MOST_VALUES);
  const cut = (slice: number): number => Math.round((slice * late.length) / slices);
  return {
    probability: significant(late.length / count),
    distribution: 'empirical',
    mean_min: significant(meanOf(late) / MINUTE),
    values_min: Array.from({ length: slices }, (_, slice) =>
      significant(meanOf(late.slice(cut(slice), cut(slice + 1))) / MINUTE),
    ),
    ...NO_ESTIMATE,
    warnings: [],
  };
}

const hundredths = (value: number): number => Number(value.toFixed(2));

function fittedChoice(sample: Sample, best: Estimate, fit: FamilyFit): Choice {
  const { distribution, probability, mean_min, shape, p_value } = fit;
  const [low, high] = intervalOf(sample, best, 'probability');
  const [shortest, longest] = intervalOf(sample, best, 'mean');
  const late = sample.late.length;
  const warnings: Message[] = [];
  if (p_value !== null && p_value < 0.05)
    warnings.push(
      message('fit.poor', { distribution: message(`keyword.${distribution}`), distance: round(100 * fit.distance, 1) }),
    );
  const widthIfAllSeen = 2 * 1.96 * Math.sqrt((1 - late / sample.count) / late);
  if (sample.threshold > 0 && Math.log(high / low) > Math.max(0.2, 1.5 * widthIfAllSeen))
    warnings.push(
      message('fit.vague-probability', { threshold: sample.threshold, low: hundredths(low), high: hundredths(high) }),
    );
  else if (best.probability * sample.count > 2 * late)
    warnings.push(message('fit.unseen-delays', { threshold: sample.threshold }));
  if (distribution !== 'exponential' && SHAPE_RANGE[distribution].includes(shape as number))
    warnings.push(message('fit.extreme-shape'));
  // Delays too small to be recorded may add to the observed total, but no more than this.
  const observedTotal = sum(sample.late);
  const fittedTotal = best.probability * best.distribution.mean * sample.count;
  if (fittedTotal > 1.2 * (observedTotal + sample.zero * sample.threshold) || fittedTotal < 0.8 * observedTotal)
    warnings.push(message('fit.tail-differs', { ratio: hundredths(fittedTotal / observedTotal) }));
  return {
    probability,
    distribution,
    mean_min,
    shape,
    probability_ci: [significant(low), significant(high)],
    mean_ci_min: [significant(shortest / MINUTE), significant(longest / MINUTE)],
    p_value,
    warnings,
  };
}

export function fitCategory(observed: ObservedCategory, options: FitOptions = {}): CategoryFit {
  const { distribution: wanted, rounding = 'nearest' } = options;
  const sample = sampleOf(observed, rounding);
  const late = sample.late.length;
  const histogram = histogramOf(sample, observed.resolution);
  const hasShape = late >= FOR_A_SHAPE.trains && sample.classes.length >= FOR_A_SHAPE.values;
  const estimates = FITTED_FAMILIES.filter((family) => late > 0 && (hasShape || family === 'exponential'))
    .map((family) => estimate(sample, family))
    .sort((a, b) => aicOf(a) - aicOf(b));
  const fits = estimates.map((each) => describe(sample, each, histogram));
  const chosen = Math.max(
    0,
    fits.findIndex((fit) => fit.distribution === wanted),
  );
  let choice: Choice;
  if (late === 0) {
    const warnings = [message('fit.none-late', { count: sample.count })];
    choice = { probability: 0, distribution: 'exponential', mean_min: 0, ...NO_ESTIMATE, warnings };
  } else {
    choice = wanted === 'empirical' ? empiricalChoice(sample) : fittedChoice(sample, estimates[chosen], fits[chosen]);
    if (!hasShape && wanted !== 'empirical' && wanted !== 'exponential')
      choice.warnings.unshift(message('fit.only-exponential', FOR_A_SHAPE));
    if (late < SMALL_SAMPLE)
      choice.warnings.unshift(message('fit.small-sample', { late, count: sample.count, enough: SMALL_SAMPLE }));
  }
  return {
    category: observed.category ?? null,
    ...(observed.point !== undefined && { point: observed.point, towards: observed.towards ?? null }),
    ...choice,
    ...worded('warning', choice.warnings),
    observed: figuresOf(observed),
    fits,
    histogram,
    beyond_histogram: late - sum(histogram.map((bin) => bin.count)),
  };
}

export function checkFitOptions(options: FitOptions): void {
  const faults = new FaultList();
  const known = { distribution: [...FITTED_FAMILIES, 'empirical'], rounding: ROUNDINGS, kind: DELAY_KINDS };
  for (const [name, words] of Object.entries<readonly string[]>(known)) {
    const word = options[name as keyof typeof known];
    if (word !== undefined && !words.includes(word))
      faults.add(
        { file: `option ${name}` },
        undefined,
        message('fit.unknown-keyword', { keyword: String(word) }),
        suggestion(word, words, message('fit.choose-another')),
      );
  }
  faults.throwIfAny();
}

function roundingAssumptions(
  categories: ObservedCategory[],
  { rounding = 'nearest', distribution }: FitOptions,
): Message[] {
  const resolutions: Value[] = [...new Set(categories.map(({ resolution }) => resolution).filter(Boolean))];
  if (resolutions.length === 0) return [];
  const steps = joined('join.or', resolutions);
  const rounded = message('fit.assumed.rounding', { rounding, steps });
  return [
    rounding === 'up' || distribution === 'empirical' ? rounded : message('fit.assumed.zeros', { rounding: rounded }),
  ];
}

export function fitObservations(observations: Observations, options: FitOptions = {}): FitResult {
  checkFitOptions(options);
  const { file, rows, leftOut, categories, warnings } = observations;
  const { rounding = 'nearest', kind = 'entry' } = options;
  return {
    file,
    rows,
    used: rows - sum(leftOut.map((each) => each.rows)),
    left_out: leftOut,
    rounding,
    kind,
    categories: categories.map((category) => fitCategory(category, options)),
    ...worded('assumption', [
      message('fit.assumed.independent', { kind: message(`keyword.${kind}`) }),
      ...(observations.assumptions ?? []),
      message('fit.assumed.early'),
      ...roundingAssumptions(categories, options),
    ]),
    ...worded('warning', warnings),
  };
}
