import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { median } from './measure.ts';

const PROBE = fileURLToPath(new URL('shell-probe.js', import.meta.url));
/** For the last tab's process to end, and this one's to start. */
const SETTLING_MS = 300;
const READING_MS = 700;
const BETWEEN_KEYS_MS = 40;

/**
 * A tab with an empty cache and no compiled code, on an empty page of the app's server. From `about:blank`, Chromium would
 * keep its process for one app and start a new one for the other, which sends Cross-Origin-Opener-Policy.
 */
async function openTab(browser, url, slowdown = 1) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, locale: 'en-US' });
  await context.addCookies([{ name: 'XSRF-TOKEN', value: 'signed-in', url }]);
  const page = await context.newPage();
  await page.goto(`${url}/blank`);
  await context.addInitScript({ path: PROBE });
  await pause(SETTLING_MS);
  const devTools = await context.newCDPSession(page);
  await devTools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  return { page, devTools };
}

const idle = (page) => page.evaluate('new Promise((done) => requestIdleCallback(done))');

async function scriptBytes(page, before) {
  const addresses = await page.evaluate(`performance.getEntriesByType('resource')
    .filter(({ name, startTime }) => name.endsWith('.js') && startTime <= ${before}).map(({ name }) => name)`);
  const scripts = await Promise.all(addresses.map(async (address) => (await fetch(address)).arrayBuffer()));
  return scripts.reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0);
}

/** Gives the middle of an element without Playwright's own scripts, which would add work to the page. */
const middleOf = (page, selector) =>
  page.evaluate(`(({ x, y, width, height }) => [x + width / 2, y + height / 2])(
    document.querySelector(${JSON.stringify(selector)}).getBoundingClientRect())`);

async function timeForm(page, app) {
  const point = await middleOf(page, app.edit);
  await page.evaluate(`probe.after('pointerdown', 'form', 'name 1')`);
  await page.mouse.click(...point);
  return page.evaluate('probe.elapsed');
}

async function timeKeys(page) {
  await page.evaluate(`document.querySelector('form input').focus()`);
  await page.keyboard.press('End');
  const times = [];
  for (const key of 'daypack') {
    await idle(page);
    await page.evaluate(`probe.after('keydown', 'typed', document.activeElement.value.length + 1)`);
    await pause(BETWEEN_KEYS_MS);
    await page.keyboard.press(key);
    times.push(await page.evaluate('probe.elapsed'));
  }
  return median(times);
}

async function timeLongList(page, app) {
  const asked = app.longList.next();
  await app.leaveForm?.(page);
  await page.mouse.click(...(await middleOf(page, 'a[href$=archive]')));
  const release = await asked;
  await idle(page);
  await page.evaluate(`void (probe.elapsed = probe.painted('table', 'name 1001').then((end) =>
    end - performance.getEntriesByType('resource').findLast(({ name }) => name.includes('/api/')).responseStart))`);
  release();
  return page.evaluate('probe.elapsed');
}

/** One user's visit: the list, a form, some typing, the long list. */
export async function visit(browser, app, slowdown) {
  const { page } = await openTab(browser, app.url, slowdown);
  try {
    await page.goto(app.url + app.path, { waitUntil: 'commit' });
    const load = await page.evaluate('probe.firstTable');
    const [script] = await Promise.all([scriptBytes(page, load), pause(READING_MS)]);
    await idle(page);
    const form = await timeForm(page, app);
    const key = await timeKeys(page);
    return { script: script / 1000, load, form, key, table: await timeLongList(page, app) };
  } finally {
    await page.context().close();
  }
}

/** Follows links through pages that all differ. Gives the heap and the DOM, after garbage collection, at each stop. */
export async function wander(browser, url, stops) {
  const { page, devTools } = await openTab(browser, url);
  await page.goto(`${url}/entityView/Master/Entity-Product-0`);
  await page.evaluate(`probe.painted('heading', 'Product 0')`);
  const samples = [];
  for (const [index, stop] of stops.entries()) {
    await page.evaluate(`(async () => {
      for (let id = ${(stops[index - 1] ?? 0) + 1}; id <= ${stop}; id++) {
        document.querySelector('tbody a').click();
        await probe.painted('heading', 'Product ' + id);
      }
    })()`);
    await idle(page);
    await devTools.send('HeapProfiler.collectGarbage');
    const { usedSize } = await devTools.send('Runtime.getHeapUsage');
    samples.push({ heap: usedSize / 1e6, nodes: (await devTools.send('Memory.getDOMCounters')).nodes });
  }
  await page.context().close();
  return samples;
}
