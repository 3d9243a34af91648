import type { BalanceRow } from '../../../core/analysis/balance/rows.js';
import { formatClock } from '../../../core/model/clock.js';
import type { DelayRule } from '../../../core/model/scenario.js';
import { MINUTE, round } from '../../../core/model/units.js';
import type { Overrides } from '../../../core/study/parameters/run.js';
import type { Pictures } from '../../../core/study/pictures/pictures.js';
import type { RunResult } from '../../../core/study/run/run.js';
import { recoveryText, withInterval } from '../../figures.js';
import type { Words } from '../../language.js';
import { capacityFigure } from '../capacity/chart.js';
import { colourOf } from '../charts.js';
import { type Content, html, list, note, table } from '../markup.js';
import { addMatrix } from '../matrix.js';
import { Page } from '../page.js';
import { addCauses, addConvergence, addPunctuality } from './delays.js';
import { addDelayAlongLines, addSpeeds, addTrackOccupation, addTrainGraph } from './movements.js';

const TONES = { premium: 'good', optimal: 'good', risky: 'doubtful', deficient: 'bad' } as const;
const MOST_RULES = 100;

const minutes = (time: number): number => round(time / MINUTE, 2);

function addVerdict(page: Page, result: RunResult, names: Map<string, string>): void {
  const { verdict, totals, recovery, precision, warnings, balance } = result;
  const { words } = page;
  const { t, sentence } = words;
  // Beside real trouble, a spot at under half its limit would only distract.
  const worthNaming = verdict.worst_spots.filter(({ rating }) => rating !== 'premium' || verdict.rating === 'premium');
  const spots = worthNaming.map(({ from, to, category, balance_pct, rating, uncertain, causes }) =>
    t(
      'From {0} to {1}, {2} trains lose {3} % of their limit ({4}), mostly to {5}.',
      names.get(from) ?? from,
      names.get(to) ?? to,
      category,
      balance_pct,
      uncertain ? `${t(rating)}, ${t('uncertain')}` : t(rating),
      causes.map(({ train, share_pct }) => `${train} (${share_pct}\u00a0%)`).join(', '),
    ),
  );
  const overall = [
    precision && sentence(precision.text),
    t('Knock-on of all {0} trains: {1} min.', totals.trains, withInterval(words, totals.knock_on_min, 1)),
    totals.connections_kept_pct && t('Connections kept: {0} %.', withInterval(words, totals.connections_kept_pct, 1)),
    recovery && recoveryText(words, recovery),
  ];
  const mayBeOver = balance.some(({ ci_high_min, limit_min }) => (ci_high_min ?? Infinity) > limit_min);
  page.verdict(
    TONES[verdict.rating] === 'good' && mayBeOver ? 'doubtful' : TONES[verdict.rating],
    sentence(verdict.text),
    html`<p>${overall.filter(Boolean).join(' ')}</p>`,
    list(spots),
    warnings.length > 0 &&
      html`<p><a href="#warnings">${t('Warnings to read before relying on this: {0}', warnings.length)}</a></p>`,
  );
}

function ruleRow(
  { t }: Words,
  { kind, category, train, point, start, end, probability, distribution }: DelayRule,
): Content[] {
  const { family, mean, shape, cap } = distribution;
  const scope = [category, train, point, start !== undefined && `${formatClock(start)}–${formatClock(end as number)}`];
  const law = [
    t(family),
    shape !== undefined && t('shape {0}', round(shape, 3)),
    cap !== undefined && t('at most {0} min', minutes(cap)),
  ];
  return [
    t(kind),
    scope.filter(Boolean).join(', ') || t('all'),
    law.filter(Boolean).join(', '),
    t('{0}', round(probability, 4)),
    t('{0}', minutes(mean)),
  ];
}

function addDelayInputs(page: Page, { categories, delayRules }: Pictures): void {
  const { t } = page.words;
  page.section(
    'parameters',
    t('Categories and primary delays'),
    table(
      [t('Category'), t('Priority'), t('Probability of entry delay'), t('Its mean, min'), t('Limit, min')],
      categories.map((own) => [
        own.name,
        ...[own.priority, round(own.delayProbability, 4), minutes(own.delayMean), minutes(own.limit)].map((value) =>
          t('{0}', value),
        ),
      ]),
    ),
    delayRules.length > 0 && [
      note(t('These rows of delays.csv go before the entry delays above, or add to them.')),
      table(
        [t('Kind'), t('For'), t('Distribution'), t('Probability'), t('Mean, min')],
        delayRules.slice(0, MOST_RULES).map((rule) => ruleRow(page.words, rule)),
        3,
      ),
      delayRules.length > MOST_RULES &&
        note(t('Only the first {0} of {1} rows are shown.', MOST_RULES, delayRules.length)),
    ],
  );
}

/** The conditions that a run, a comparison or a sweep was made under. */
export function conditionFacts(
  { t }: Words,
  result: Pick<RunResult, 'method' | 'dispatch' | 'random' | 'replications' | 'seed' | 'delays_min'>,
): [string, string][] {
  const fixed = Object.entries(result.delays_min).map(([train, delay]) => t('{0}: {1} min', train, delay));
  return [
    [t('Method'), t(result.method)],
    [t('Dispatching'), t(result.dispatch)],
    [t('Replications'), result.random ? String(result.replications) : t('no random delays')],
    [t('Seed'), String(result.seed)],
    ...(fixed.length > 0 ? [[t('Fixed entry delays'), fixed.join('; ')] as [string, string]] : []),
  ];
}

/** The delay balance report. Without `pictures` it has what the result alone gives. */
export function runPage(result: RunResult & Overrides, pictures: Pictures | undefined, words: Words): Page {
  const { t } = words;
  const facts = conditionFacts(words, result);
  const changed = Object.entries(result.set ?? {}).map(([name, value]) => `${name} = ${value}`);
  if (changed.length > 0) facts.push([t('Changed for this run'), changed.join('; ')]);
  facts.push([t('Trains counted'), result.window ? t('starting {0}', result.window) : t('all')]);
  const page = new Page(
    words,
    t('Delay balance report'),
    result.scenario,
    facts.map((fact) => fact.join(': ')).join(' · '),
  );
  const names = pictures?.pointNames ?? new Map<string, string>();
  const lineOf = ({ line, from, to }: BalanceRow): number =>
    pictures?.graph.lines.findIndex(
      ({ name, points }) =>
        name === line && [from, to].every((code) => points.some((point) => point.name === names.get(code))),
    ) ?? -1;
  const categories = pictures?.graph.categories ?? result.categories.map(({ category }) => category);
  const worst = result.balance.reduce((own, row) => (row.balance_pct > own.balance_pct ? row : own));

  addVerdict(page, result, names);
  addMatrix(page, result, names, lineOf);
  if (pictures) addTrainGraph(page, pictures, lineOf(worst));
  if (pictures) addDelayAlongLines(page, pictures);
  addPunctuality(page, result, (category) => colourOf(categories.indexOf(category)));
  addCauses(page, result, names);
  if (pictures) {
    addTrackOccupation(page, pictures);
    addSpeeds(page, pictures.speeds, pictures.series);
    const { capacity } = pictures;
    page.section(
      'capacity',
      t('Capacity'),
      capacity ? capacityFigure(page, capacity) : note(t('For this timetable, run knockon capacity.')),
    );
  }
  addConvergence(page, result);
  if (pictures) addDelayInputs(page, pictures);
  page.basis([...facts, [t('Input hash'), result.input_hash]], result.assumptions, result.warnings);
  return page;
}
