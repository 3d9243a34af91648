import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { knockon, ROOT, readCsv, tempFolder } from '../support/cli.js';
import { startChromium } from './chromium.js';
import { labelFaults } from './labels.js';
import { AWKWARD, AWKWARD_NAMES, JUNCTION, longLine } from './network.js';

const PICTURES = '.picture > svg';
const GRAPH = '[data-figure="train-graph"]';
/** A4 within its margins, in CSS pixels. */
const PRINTED = { width: 703, height: 1016 };

let browser: Awaited<ReturnType<typeof startChromium>>;
beforeAll(async () => {
  browser = await startChromium();
});
afterAll(() => browser?.close());

/** Whatever the test does, it fails if the page complains or asks for anything. */
async function open(file) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const url = pathToFileURL(file).href;
  const complaints: string[] = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => request.url() === url || complaints.push(`request for ${request.url()}`));
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** `scenario` is a bundled one's name, or the files of one. */
async function report(scenario, ...flags) {
  const folder = typeof scenario === 'string' ? join(ROOT, 'scenarios', scenario) : tempFolder(scenario);
  const out = tempFolder();
  const replications = flags.some((flag) => /^--(replications|no-random)/.test(flag)) ? [] : ['--replications', '40'];
  const { status, stderr } = knockon(['run', folder, '--out', out, '--workers', '1', ...replications, ...flags]);
  expect(status, stderr).toBe(0);
  const page = await open(join(out, 'report.html'));
  return { page, out, control: (name) => page.locator(`${GRAPH} [name="${name}"]`) };
}

const textsOf = (page, selector) => page.locator(selector).allTextContents();
const clockOf = async (page) => textsOf(page, `${GRAPH} .time-axis >> nth=0 >> css=text`);
const minutesOf = (clock) => 60 * Number(clock.slice(0, 2)) + Number(clock.slice(3));
const spanOf = async (page) =>
  (await clockOf(page)).map(minutesOf).filter((_, at, all) => !at || at === all.length - 1);

/** Chooses every view of every picture in turn. */
async function forEveryView(page, visit) {
  for (const figure of await page.locator('[data-figure]').all()) {
    const picture = `[data-figure="${await figure.getAttribute('data-figure')}"] ${PICTURES}`;
    const choose = async ([chooser, ...others]) => {
      if (!chooser) return visit(picture);
      for (let index = 0; index < (await chooser.locator('option').count()); index++) {
        await chooser.evaluate((select, chosen) => {
          select.selectedIndex = chosen;
          select.dispatchEvent(new Event('change'));
        }, index);
        await choose(others);
      }
    };
    await choose(await figure.locator('select').all());
  }
}

async function expectMatrixToEqualCsv(page, out) {
  const cells = await page.locator('td[data-cell]').evaluateAll((all) =>
    all.map((cell) => ({
      section: cell.closest('table').rows[0].cells[cell.cellIndex].textContent,
      category: cell.parentElement.cells[0].firstChild.textContent,
      rating: cell.className,
      texts: [...cell.firstChild.childNodes].map((node) => node.textContent),
    })),
  );
  const rows = readCsv(out, 'balance.csv');
  // The apostrophe keeps a spreadsheet from taking a name as a formula.
  const bare = (name) => name.replace(/^'/, '');
  expect(cells.length).toBe(rows.length);
  for (const row of rows) {
    const section = `${bare(row.from)}–${bare(row.to)}`;
    const { rating, texts } = cells.find((own) => own.section === section && own.category === bare(row.category));
    const [percent, ...minutes] = texts
      .join(' ')
      .match(/\d+([.,]\d+)?/g)
      .map((text) => Number(text.replace(',', '.')));
    expect(rating).toBe(row.rating);
    expect(texts[0].match(/(!*)\??$/)[1]).toBe({ risky: '!', deficient: '!!' }[rating] ?? '');
    expect(Math.abs(percent - Number(row.balance_pct))).toBeLessThanOrEqual(1);
    const columns = texts.length > 2 ? ['knock_on_min', 'ci_low_min', 'ci_high_min'] : ['knock_on_min'];
    for (const [index, column] of columns.entries())
      expect(Math.abs(minutes[index] - Number(row[column]))).toBeLessThan(0.0056);
  }
}

test.each([
  ['praha-benesov', 'praha-benesov/variant-1', ['--replications', '150']],
  ['plzen-domazlice', 'plzen-domazlice', []],
  ['plzen-domazlice in Czech', 'plzen-domazlice', ['--lang', 'cs']],
  ['the section method', 'praha-benesov/variant-2', ['--method', 'section']],
  ['a junction', JUNCTION, []],
  ['no random delays', JUNCTION, ['--no-random']],
  ['one replication', JUNCTION, ['--replications', '1']],
  ['awkward names', AWKWARD_NAMES, []],
])('%s: the matrix equals balance.csv, and every label of every view can be read', async (_, scenario, flags) => {
  const { page, out } = await report(scenario, ...flags);
  await expectMatrixToEqualCsv(page, out);
  const faults: string[] = [];
  await forEveryView(page, async (picture) => {
    const markup = await page.locator(picture).innerHTML();
    expect(markup).toContain('<text');
    expect(markup.match(/.{30}(NaN|undefined|Infinity)/)?.[0]).toBeUndefined();
    faults.push(...(await page.evaluate(labelFaults, picture)));
  });
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize(PRINTED);
  faults.push(...(await page.evaluate(labelFaults, PICTURES)));
  expect([...new Set(faults)]).toEqual([]);
  expect(await page.locator('body').innerText()).not.toMatch(/NaN|undefined|null|\{\d\}/);
});

test.each([
  ['praha-benesov/variant-1', ['--point', 'Uh', '--lang', 'cs']],
  [JUNCTION, []],
  [AWKWARD_NAMES, []],
])('the page of routes %#: every label can be read', async (scenario, flags) => {
  const folder = typeof scenario === 'string' ? join(ROOT, 'scenarios', scenario) : tempFolder(scenario);
  const out = tempFolder();
  expect(knockon(['routes', folder, '--out', out, ...flags]).status).toBe(0);
  const page = await open(join(out, 'routes.html'));
  const faults: string[] = [];
  await forEveryView(page, async (picture) => {
    expect(await page.locator(picture).innerHTML()).not.toMatch(/NaN|undefined|Infinity/);
    faults.push(...(await page.evaluate(labelFaults, picture)));
  });
  expect(await page.locator(`${PICTURES} text`).count()).toBeGreaterThan(10);
  expect(faults).toEqual([]);
});

test('the check of labels notices a collision and a cut', async () => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100" aria-label="it"><text x="20" y="50">level</text>
<text transform="translate(30,65) rotate(-60)">slanted</text><text x="190" y="20">edge</text><text y="90">free</text></svg>`;
  const page = await open(join(tempFolder({ 'a.svg': svg }), 'a.svg'));
  expect(await page.evaluate(labelFaults, 'svg')).toEqual([
    '"slanted" overlaps "level" in it',
    '"edge" is cut off in it',
  ]);
});

test('the train graph zooms, pans and resets', async () => {
  const { page, control } = await report('plzen-domazlice');
  const [from, to] = await spanOf(page);
  // Every station is named, even 1.5 km from the next.
  expect(await textsOf(page, `${GRAPH} text`)).toEqual(
    expect.arrayContaining(['Plzeň hl. n.', 'Plzeň-Jižní předměstí']),
  );
  await control('time-in').click();
  const [start, end] = await spanOf(page);
  expect([start > from, end < to]).toEqual([true, true]);
  await control('km-in').click();
  expect(await textsOf(page, `${GRAPH} text`)).not.toContain('Domažlice');

  const { x, y, width } = await page.locator(`${GRAPH} .picture`).boundingBox();
  await page.locator(`${GRAPH} .picture`).hover({ position: { x: width / 2, y: 150 } });
  await page.mouse.down();
  await page.mouse.move(x + width / 4, y + 150, { steps: 3 });
  await page.mouse.up();
  const panned = await spanOf(page);
  expect(panned[0]).toBeGreaterThan(start + 20);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -500);
  await page.keyboard.up('Control');
  await expect.poll(async () => (await spanOf(page)).reduce((a, b) => b - a), { timeout: 30_000 }).toBeLessThan(50);
  expect(await page.evaluate(labelFaults, `${GRAPH} ${PICTURES}`)).toEqual([]);

  await control('reset').click();
  expect(await spanOf(page)).toEqual([from, to]);
});

test('a network offers its lines, its stairways, and the times of the train pointed at', async () => {
  const { page, control } = await report(JUNCTION, '--no-random', '--delay', 'Local@06:31=3');
  await control('line').selectOption('0');
  expect(new Set(await textsOf(page, `${GRAPH} .names text`))).toEqual(new Set(['Fast', 'Back', 'Turn', 'Local']));
  await control('line').selectOption('1');
  expect(new Set(await textsOf(page, `${GRAPH} .names text`))).toEqual(new Set(['Turn', 'Local']));

  expect(await page.locator('.stairway').count()).toBe(0);
  await control('stairways').check();
  const heights = await page.locator('.stairway').evaluateAll((all) => all.map((path) => path.getBBox().height));
  expect(heights.length).toBe(await page.locator('[data-train]').count());
  expect(Math.min(...heights)).toBeGreaterThan(450);

  await page.locator(GRAPH).scrollIntoViewIfNeeded();
  const { x, y } = await page.evaluate(() => {
    const { trains } = JSON.parse(document.getElementById('data').textContent).graph.data;
    const path = document.querySelector(
      `[data-train="${trains.findIndex(({ name }) => name === 'Local@06:31')}"] .path`,
    );
    const { x, y } = path.getPointAtLength(15).matrixTransform(path.getScreenCTM());
    return { x, y };
  });
  await page.mouse.move(x, y);
  expect(await page.locator('.tooltip').innerText()).toBe(
    'Local@06:31 (Os)\nZálesí\nplanned: 06:31\n06:34, 3 min late',
  );
});

test('a cell lists its rows of causes.csv, and brings those trains into sight', async () => {
  const { page, out } = await report('plzen-domazlice');
  const causes = readCsv(out, 'causes.csv');
  const balance = readCsv(out, 'balance.csv');
  const worst = [...balance.entries()].sort(([, a], [, b]) => b.balance_pct - a.balance_pct).slice(0, 4);
  for (const [index, { from, to, category }] of worst) {
    await page.locator(`[data-cell="${index}"] button`).click();
    const own = causes.filter((row) => row.from === from && row.to === to && row.affected_train.startsWith(category));
    const [most] = own.sort((a, b) => b.knock_on_min - a.knock_on_min);
    const [affected, cause, , minutes] = await textsOf(page, '#drill-down td');
    expect([affected, cause]).toEqual([most.affected_train, most.cause_train]);
    expect(Number(minutes)).toBeCloseTo(Number(most.knock_on_min), 2);
    const lit = await page.evaluate(() => {
      const { trains } = JSON.parse(document.getElementById('data').textContent).graph.data;
      return [...document.querySelectorAll('[data-train]:not([opacity])')].map(
        ({ dataset }) => trains[dataset.train].name,
      );
    });
    expect(lit).toContain(affected);
    expect(await textsOf(page, '#drill-down td')).toEqual(expect.arrayContaining(lit));
  }
  await page.locator('.chosen button').click();
  expect(await page.locator('#drill-down, [data-train][opacity]').count()).toBe(0);
});

test('awkward names stay text in the page, and in the SVGs of the buttons and of --svg', async () => {
  const { page, out, control } = await report(AWKWARD_NAMES, '--svg');
  expect(await textsOf(page, 'h1')).toEqual([AWKWARD.join(' ')]);
  expect(await page.title()).toContain(AWKWARD.join(' '));
  expect(await page.locator('script').count()).toBe(2);
  for (const [line, name] of AWKWARD.entries()) {
    expect(await textsOf(page, 'summary')).toContain(`Line ${name}, up`);
    await control('line').selectOption(String(line));
    expect(await textsOf(page, `${GRAPH} .names text`)).toContain(name);
    // As the category, the station and the train.
    expect((await textsOf(page, `${GRAPH} text`)).filter((text) => text === name).length).toBe(3);
  }

  const files = readdirSync(out).filter((name) => name.endsWith('.svg'));
  expect(files).toEqual(
    expect.arrayContaining(['train-graph-planned-5.svg', 'punctuality.svg', 'who-delays-whom.svg']),
  );
  for (const button of await page.locator('[name="export"]').all()) {
    const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
    files.push(`saved-${download.suggestedFilename()}`);
    await download.saveAs(join(out, files.at(-1)));
  }
  const viewer = await browser.newPage();
  onTestFinished(() => viewer.close());
  for (const file of files) {
    await viewer.goto(pathToFileURL(join(out, file)).href);
    const seen = await viewer.evaluate(() => ({
      isSvg: document.documentElement instanceof SVGSVGElement,
      strangers: document.querySelectorAll('parsererror, script').length,
      hasInk: [...document.querySelectorAll('text')].some((text) => text.getBBox().width > 0),
      texts: [...document.querySelectorAll('text')].map((text) => text.textContent),
    }));
    expect(seen, file).toMatchObject({ isSvg: true, strangers: 0, hasInk: true });
    if (/punctuality|train-graph/.test(file)) expect(seen.texts, file).toEqual(expect.arrayContaining(AWKWARD));
    expect(await viewer.evaluate(labelFaults, ':root'), file).toEqual([]);
    expect(readFileSync(join(out, file), 'utf8')).not.toContain('NaN');
  }
});

test('the page of 2,000 trains opens, zooms and drills down', async () => {
  const { page, control } = await report(longLine(2000), '--replications', '2');
  expect(await page.evaluate(labelFaults, PICTURES)).toEqual([]);
  const before = await page.locator('[data-train]').count();
  await control('time-in').click();
  await control('km-in').click();
  expect(await page.locator('[data-train]').count()).toBeLessThan(before);
  const balances = (await textsOf(page, 'td[data-cell] button')).map((text) => Number(text.match(/[\d.]+/)[0]));
  const worst = balances.indexOf(Math.max(...balances));
  expect(balances[worst]).toBeGreaterThan(0);
  await page.locator('td[data-cell] button').nth(worst).click();
  expect(await page.locator('#drill-down td').count()).toBeGreaterThan(0);
  expect(await page.locator('[data-train]:not([opacity])').count()).toBeGreaterThan(0);
});
