// Endcap's shell beside a production build of a plain react-admin app (react-admin/main.jsx), in turns in one Chromium.
//
// Alike: the records; servers that answer from memory, with gzipped scripts and uncompressed JSON; a new browser context
// for each visit; and the clock, which runs in the page until the frame with the content is painted (shell-probe.js).
// A load counts from the start of navigation, a click from the press, a response from its first byte. The pointer does
// not rest before a click. Every script that is asked for before the first table shows is counted.
//
// Different: Endcap draws only the rows in sight, and react-admin all of them. Endcap's form is a dialog, which it has to
// fetch; react-admin's is a page, filled from the list's records. Endcap also loads a font, the session and its navigation.
// Its rows come packed, as from the embedded engine; the long table is timed in stock JSON too, as from Sitecore's.
//
// BENCH_ROUNDS=1 gives a quick look.
import { chromium } from '@playwright/test';
import { findBrowser } from '../support/browser.ts';
import { median } from './measure.ts';
import { serveEndcap, serveReactAdmin } from './shell-servers.ts';
import { visit, wander } from './shell-visit.ts';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
if (!Number.isInteger(ROUNDS) || ROUNDS < 1) throw new Error('BENCH_ROUNDS must be a whole number from 1.');

export const title = `The shell and react-admin 5.15 in Chromium, median of ${ROUNDS}`;

/** Each with its aim unthrottled, and with the processor four times slower. */
const TIMES = [
  ['load', 'Cold load to 100 rows × 8 columns', { 1: 0.45, 4: 0.45 }],
  ['form', 'Click to a 20-field form', { 1: 0.35, 4: 0.35 }],
  ['table', 'Response to a 1,000-row table on screen', { 1: 0.05, 4: 0.05 }],
  ['key', 'Keystroke to paint', { 4: 0.6 }],
];
/** By the first stop, the cache of pages is full and the code is compiled. */
const STOPS = [100, 500];
const FLAT = 1.1;

const ENDCAP = {
  path: '/entityView/products',
  edit: 'tbody [data-action]',
  async leaveForm(page) {
    await page.locator('[data-command=cancel]').click();
    await page.locator('[data-command=go]').click();
    await page.locator('[data-dialog]').first().waitFor({ state: 'detached' });
  },
};
const REACT_ADMIN = { path: '/#/products', edit: 'tbody td:nth-child(3)' };

const verdict = (ratio, aim) => ({
  Ratio: ratio.toFixed(3),
  Aim: aim ?? '',
  '': aim === undefined ? '' : ratio <= aim ? 'met' : 'MISSED',
});

function comparison(Measure, visits, key, unit, aim) {
  const [ours, theirs] = visits.map((samples) => median(samples.map((sample) => sample[key])));
  const text = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  return { Measure, Endcap: text(ours), 'react-admin': text(theirs), ...verdict(ours / theirs, aim) };
}

function growth(name, [early, late], text) {
  const Measure = `${name} after ${STOPS.join(' and ')} navigations`;
  return { Measure, Endcap: `${text(early)}, ${text(late)}`, 'react-admin': '', ...verdict(late / early, FLAT) };
}

export async function run() {
  const reactAdmin = { ...REACT_ADMIN, ...(await serveReactAdmin()) };
  const endcap = { ...ENDCAP, ...(await serveEndcap()) };
  const apps = [endcap, reactAdmin, { ...ENDCAP, ...(await serveEndcap({ isStock: true })) }];
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  try {
    const rows = [];
    for (const slowdown of [1, 4]) {
      const visits = apps.map(() => []);
      for (let round = 0; round < ROUNDS; round++)
        for (const [index, app] of apps.entries()) visits[index].push(await visit(browser, app, slowdown));
      if (slowdown === 1) rows.push(comparison('JavaScript before the first page, gzip', visits, 'script', 'kB', 0.68));
      const named = (name) => (slowdown === 1 ? name : `${name}, at ${slowdown}×`);
      for (const [key, name, aims] of TIMES) rows.push(comparison(named(name), visits, key, 'ms', aims[slowdown]));
      rows.push(comparison(named('The same table in stock JSON'), [visits[2], visits[1]], 'table', 'ms'));
    }
    const samples = await wander(browser, endcap.url, STOPS);
    const each = (key) => samples.map((sample) => sample[key]);
    return [
      ...rows,
      growth('Heap', each('heap'), (size) => `${size.toFixed(1)} MB`),
      growth('DOM nodes', each('nodes'), String),
    ];
  } finally {
    await browser.close();
    await Promise.all(apps.map((app) => app.close()));
  }
}
