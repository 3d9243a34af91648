import type { RunningTimeRow } from '../../core/analysis/balance/rows.js';
import type { RuntimeResult } from '../../core/analysis/timetable/running-times.js';
import { speedProfiles } from '../../core/analysis/timetable/speed-profiles.js';
import { english } from '../../core/messages/wording.js';
import { groupBy } from '../../core/model/collections.js';
import type { Scenario } from '../../core/model/scenario.js';
import { compile } from '../../core/plan/compile.js';
import { MOST_SPEED_PROFILES } from '../../core/study/pictures/pictures.js';
import type { Words } from '../language.js';
import { NEUTRAL, type View } from './charts.js';
import { type Content, note, table } from './markup.js';
import { sectionName } from './matrix.js';
import { Page } from './page.js';
import { shaded, warningsLink } from './parts.js';
import { addSpeeds } from './run/movements.js';

const MOST_ROWS = 40;

const slackOf = (row: RunningTimeRow): number => row.scheduled_s - row.minimum_s;

function slackView({ t, number }: Words, train: string, legs: RunningTimeRow[]): View {
  const rows = legs.map((row) => ({
    label: sectionName(row),
    value: slackOf(row),
    text:
      t('needs {0} s, has {1} s', number(row.minimum_s, 1), number(row.scheduled_s, 1)) +
      (slackOf(row) < 0 ? ' !' : ''),
    colour: slackOf(row) < 0 ? '#c62828' : NEUTRAL,
  }));
  return { label: train, charts: [{ kind: 'bars', axis: t('Slack, s'), rows }] };
}

function shortTable({ t, number }: Words, rows: RunningTimeRow[]): Content {
  return [
    table(
      [t('Train'), t('Section'), t('Minimum, s'), t('Scheduled, s'), t('Slack, s')],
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
    rows.length > MOST_ROWS && note(t('Only the first {0} of {1} rows are shown.', MOST_ROWS, rows.length)),
  ];
}

export function runtimePage(result: RuntimeResult, scenario: Scenario, words: Words): Page {
  const { t, number } = words;
  const rows = result.running_times;
  const page = new Page(words, t('Running times'), result.scenario);
  const short = rows.filter((row) => slackOf(row) < 0).sort((a, b) => slackOf(a) - slackOf(b));
  const [worst] = short;
  const generic = scenario.trains.filter(({ vehicle }) => !vehicle).length;
  page.verdict(
    worst || generic > 0 ? 'doubtful' : 'good',
    worst
      ? t(
          'Running times too short: {0} of {1}. The worst is that of {2} on {3}, by {4} s.',
          short.length,
          rows.length,
          worst.train,
          sectionName(worst),
          number(-slackOf(worst), 1),
        )
      : t('No running time is shorter than its minimum ({0} checked).', rows.length),
    generic > 0 &&
      note(
        t('Trains without a vehicle: {0}. Their minimum follows from the timetable, so it proves nothing.', generic),
      ),
    worst && note(t('A timetable rounded to half minutes may lack up to 30 s on one leg and have it on the next.')),
    warningsLink(words, result.warnings),
  );
  const title = t('Slack by train');
  // The trains that lack most come first.
  const trains = [...groupBy([...short, ...rows], ({ train }) => train).keys()];
  const legs = groupBy(rows, ({ train }) => train);
  page.section(
    'slack',
    title,
    trains.length > MOST_SPEED_PROFILES &&
      note(t('Only the first {0} of {1} trains are offered.', MOST_SPEED_PROFILES, trains.length)),
    page.figure(
      'slack',
      title,
      trains.slice(0, MOST_SPEED_PROFILES).map((train) => slackView(words, train, legs.get(train) ?? [])),
    ),
  );
  const model = compile({ ...scenario, window: undefined, disruptions: [] });
  addSpeeds(page, speedProfiles(model, MOST_SPEED_PROFILES), scenario.trains.length);
  if (worst) page.section('short', t('Times that are too short'), shortTable(words, short));
  page.basis([[t('Input hash'), scenario.hash]], scenario.assumptions.map(english), result.warnings);
  return page;
}
