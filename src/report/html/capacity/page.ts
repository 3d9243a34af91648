import type { CapacityResult, CapacityRow, CompressionRow, PeriodRow } from '../../../core/analysis/capacity/result.js';
import { stretchName, trackName } from '../../../core/analysis/capacity/verdict.js';
import type { Words } from '../../language.js';
import { type Content, html, list, note, table } from '../markup.js';
import { Page } from '../page.js';
import { shaded, warningsLink } from '../parts.js';
import { capacityFigure } from './chart.js';

const MOST_WARNINGS_ON_TOP = 3;
const TONES = { spare: 'good', 'well-used': 'good', overloaded: 'bad' } as const;

function loadTable({ t, number }: Words, rows: CapacityRow[]): Content {
  const ratings = {
    spare: t('spare'),
    'well-used': t('well used'),
    overloaded: shaded('deficient', t('overloaded !!')),
  };
  return [
    table(
      [
        t('Section'),
        t('Track'),
        t('Trains'),
        t('Occupied, min'),
        t('Closure, min'),
        t('Maximum'),
        t('Practical'),
        t('Reserve'),
        t('Occupancy'),
        t('Rating'),
      ],
      rows.map((row) => [
        trackName(row) + (row.limiting ? ' *' : ''),
        row.line_track,
        row.trains,
        number(row.occupation_min, 1),
        ...[row.closure_min, row.maximum, row.practical, row.reserve].map((value) => number(value, 0)),
        number(row.occupancy, 2),
        ratings[row.rating],
      ]),
    ),
    note(t('* marks the limiting section. Maximum and practical capacity, and the reserve, are in trains.')),
  ];
}

function periodTable({ t, number }: Words, rows: PeriodRow[]): Content {
  return [
    html`<h3>${t('Single-track periods, min')}</h3>`,
    table(
      [t('Section'), t('Trains'), t('Running'), t('Crossing'), t('Period'), t('Attainable'), t('Available'), t('Fits')],
      rows.map((row) => [
        `${row.from} ↔ ${row.to}`,
        `${row.train}, ${row.opposing_train}`,
        `${number(row.running_min, 1)} + ${number(row.running_back_min, 1)}`,
        `${number(row.crossing_to_min, 1)} + ${number(row.crossing_from_min, 1)}`,
        ...[row.period_min, row.attainable_min, row.available_min].map((minutes) => number(minutes, 1)),
        row.fits ? t('yes') : shaded('deficient', t('no !!')),
      ]),
      2,
    ),
  ];
}

function compressionTable({ t, number }: Words, rows: CompressionRow[]): Content {
  const shown = (value: number | null): string => (value === null ? '–' : number(value, 1));
  return [
    html`<h3>${t('Compression by UIC 406')}</h3>`,
    table(
      [t('Section'), t('Trains'), t('Compressed, min'), t('Occupancy, %'), t('Limit, %'), t('Fits')],
      rows.map((row) => [
        stretchName(row),
        row.trains,
        ...[row.compressed_min, row.occupancy_pct, row.limit_pct].map(shown),
        row.within_limit === null ? '–' : row.within_limit ? t('yes') : shaded('deficient', t('no !!')),
      ]),
    ),
  ];
}

export function capacityPage(result: CapacityResult, words: Words): Page {
  const { t, sentence } = words;
  const { verdict, convention, conditions } = result;
  const method =
    convention === 'table'
      ? t('D24, buffer by table, column {0}', conditions)
      : t('D24, buffer by regression {0}', conditions);
  const page = new Page(words, t('Capacity'), result.scenario, method);
  const others = result.windows.flatMap((window) =>
    window.verdict && window.verdict.text !== verdict.text ? [sentence(window.verdict.text)] : [],
  );
  page.verdict(
    TONES[verdict.rating],
    sentence(verdict.text),
    // A warning may be the very reason for the verdict, as where crossings tie a long stretch together.
    list([...others, ...result.warnings.slice(0, MOST_WARNINGS_ON_TOP).map(sentence)]),
    note(t('These figures are worked out from the plan, with no delays. knockon run tests its stability.')),
    warningsLink(words, result.warnings),
  );
  page.section('capacity', t('Utilisation'), capacityFigure(page, result));
  for (const [index, { name }] of result.windows.entries()) {
    const part = <Row extends { window: string }>(
      rows: Row[],
      show: (words: Words, rows: Row[]) => Content,
    ): Content => {
      const own = rows.filter(({ window }) => window === name);
      return own.length > 0 && show(words, own);
    };
    page.section(
      `window-${index + 1}`,
      name,
      part(result.capacity, loadTable) || note(t('No train runs.')),
      part(result.single_track_periods, periodTable),
      part(result.compression, compressionTable),
    );
  }
  page.basis(
    [
      [t('Method'), method],
      [t('Input hash'), result.input_hash],
    ],
    result.assumptions,
    result.warnings,
  );
  return page;
}
