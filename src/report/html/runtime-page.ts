import type { RunningTimeRow } from '../../core/analysis/balance/rows.js';
import type { RuntimeResult } from '../../core/analysis/timetable/running-times.js';
import { speedProfiles } from '../../core/analysis/timetable/speed-profiles.js';
import { groupBy } from '../../core/model/collections.js';
import type { Scenario } from '../../core/model/scenario.js';
import { compile } from '../../core/plan/compile.js';
import { MOST_SPEED_PROFILES } from '../../core/study/pictures/pictures.js';
import { sectionName } from '../figures.js';
import type { Words } from '../language.js';
import { NEUTRAL, type View } from './charts.js';
import { type Content, note, table } from './markup.js';
import { Page } from './page.js';
import { shaded, warningsLink } from './parts.js';
import { addSpeeds } from './run/movements.js';

const MOST_ROWS = 40;

const slackOf = (row: RunningTimeRow): number => row.scheduled_s - row.minimum_s;

function slackView({ say, number }: Words, train: string, legs: RunningTimeRow[]): View {
  const rows = legs.map((row) => ({
    label: sectionName(row),
    value: slackOf(row),
    text:
      say('runtime-page.bar', { minimum: number(row.minimum_s, 1), scheduled: number(row.scheduled_s, 1) }) +
      (slackOf(row) < 0 ? ' !' : ''),
    colour: slackOf(row) < 0 ? '#c62828' : NEUTRAL,
  }));
  return { label: train, charts: [{ kind: 'bars', axis: say('runtime-page.slack'), rows }] };
}

function shortTable({ say, number }: Words, rows: RunningTimeRow[]): Content {
  return [
    table(
      [
        say('label.train'),
        say('label.section'),
        say('runtime-page.minimum'),
        say('runtime-page.scheduled'),
        say('runtime-page.slack'),
      ],
      rows
        .slice(0, MOST_ROWS)
        .map((row) => [
          row.train,
          sectionName(row),
          number(row.minimum_s, 1),
          number(row.scheduled_s, 1),
          shaded('risky', number(slackOf(row), 1)),
        ]),
      2,
    ),
    rows.length > MOST_ROWS && note(say('report.first-rows', { shown: MOST_ROWS, count: rows.length })),
  ];
}

export function runtimePage(result: RuntimeResult, scenario: Scenario, words: Words): Page {
  const { say, word, number, rewordAll } = words;
  const rows = result.running_times;
  const page = new Page(words, say('runtime-page.title'), result.scenario);
  const short = rows.filter((row) => slackOf(row) < 0).sort((a, b) => slackOf(a) - slackOf(b));
  const [worst] = short;
  const generic = scenario.trains.filter(({ vehicle }) => !vehicle).length;
  page.verdict(
    worst || generic > 0 ? 'doubtful' : 'good',
    worst
      ? say('runtime-page.too-short', {
          short: short.length,
          count: rows.length,
          train: worst.train,
          section: sectionName(worst),
          seconds: number(-slackOf(worst), 1),
        })
      : say('runtime-page.none-short', { count: rows.length }),
    generic > 0 && note(say('runtime-page.without-vehicle', { count: generic })),
    worst && note(say('runtime-page.rounding')),
    warningsLink(words, result.warnings),
  );
  const title = say('runtime-page.slack-by-train');
  // The trains that lack most come first.
  const trains = [...groupBy([...short, ...rows], ({ train }) => train).keys()];
  const legs = groupBy(rows, ({ train }) => train);
  page.section(
    'slack',
    title,
    trains.length > MOST_SPEED_PROFILES &&
      note(say('page.first-trains', { shown: MOST_SPEED_PROFILES, count: trains.length })),
    page.figure(
      'slack',
      title,
      trains.slice(0, MOST_SPEED_PROFILES).map((train) => slackView(words, train, legs.get(train) ?? [])),
    ),
  );
  const model = compile({ ...scenario, window: undefined, disruptions: [] });
  addSpeeds(page, speedProfiles(model, MOST_SPEED_PROFILES), scenario.trains.length);
  if (worst) page.section('short', say('runtime-page.short-times'), shortTable(words, short));
  page.basis([[say('label.input-hash'), scenario.hash]], scenario.assumptions.map(word), rewordAll('warning', result));
  return page;
}
