import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as v from 'valibot';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { assembleEngine } from '../../src/cli/assemble.ts';
import { fillPlaceholders } from '../../src/cli/configuration/placeholders.ts';
import { planEngine } from '../../src/cli/plan.ts';
import { readSettings } from '../../src/engine/core/index.ts';
import { Terms } from '../../src/engine/core/terms.ts';
import { readSheetSettings } from '../../src/engine/plugins/supplier-sheets/settings.ts';
import { temporaryDirectory } from '../support/engine.ts';

const terms = new Terms();
const MAIN = 'endcap.config.json';
const erpSchema = v.object({
  erp: v.optional(
    v.strictObject({ url: v.optional(v.string()), apiKey: v.optional(v.pipe(v.string(), v.minLength(9))) }),
  ),
});
const erp = {
  name: 'erp',
  settingNames: ['erp'],
  withSettings: (it) => readSettings(erpSchema, it) && { name: 'erp' },
};

let directory;
beforeEach(() => void (directory = temporaryDirectory()));
afterEach(() => rmSync(directory, { recursive: true }));

function options(files, variables = {}, more = {}) {
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(directory, name), typeof content === 'string' ? content : JSON.stringify(content));
  return { directory, variables, plugins: [erp], terms, ...more };
}

/** Each value and its source, by path. */
async function effective(...given) {
  const { configuration } = await planEngine(options(...given), terms);
  const rows = configuration
    .effective()
    .map(({ path, value, origin }) => [path, [value, origin?.file ?? origin?.variable]]);
  return Object.fromEntries(rows);
}

const LAYERS = {
  [MAIN]: { sync: { folder: 'a', publish: true, settleSeconds: 1 }, preview: { refreshAllOn: ['A', 'B'] } },
  'endcap.config.live.json': { sync: { folder: 'b', settleSeconds: 3 }, preview: { refreshAllOn: ['C'] } },
  'endcap.config.local.json': { sync: { folder: 'c' } },
};

test('defaults give way to files in order, and those to variables', async () => {
  const values = await effective(LAYERS, { ENDCAP_STAGE: 'live', endcap_Sync__SETTLE_SECONDS: '4' });
  expect(values).toMatchObject({
    'sync.schedule': ['*/5 * * * *', undefined],
    'sync.publish': [true, MAIN],
    'preview.refreshAllOn.0': ['C', 'endcap.config.live.json'],
    'sync.folder': ['c', 'endcap.config.local.json'],
    'sync.settleSeconds': [4, 'endcap_Sync__SETTLE_SECONDS'],
  });
  expect(values['preview.refreshAllOn.1']).toBeUndefined();
});

test('named files take the place of the usual ones', async () => {
  const files = { ...LAYERS, a: { importFolder: 'a', storefront: { anonymous: true } }, b: { importFolder: 'b' } };
  expect(await effective(files, {}, { config: ['a', 'b'] })).toMatchObject({
    ...{ importFolder: ['b', 'b'], 'storefront.anonymous': [true, 'a'], 'sync.publish': [false, undefined] },
  });
});

test('variables take the type of their setting, and reach into default lists', async () => {
  const variables = {
    ENDCAP_SHOPS__0__NAME: '2024',
    ENDCAP_SHOPS__0__CURRENCIES__1: 'CHF',
    ENDCAP_SHOPS__0__CURRENCIES: '["EUR"]',
    ENDCAP_SYNC__SCHEDULE: 'false',
    ENDCAP_STOREFRONT__ANONYMOUS: 'TRUE',
  };
  expect(await effective({}, variables)).toMatchObject({
    'shops.0.name': ['2024', 'ENDCAP_SHOPS__0__NAME'],
    'shops.0.languages.0': ['en', undefined],
    'shops.0.currencies.0': ['EUR', 'ENDCAP_SHOPS__0__CURRENCIES'],
    'shops.0.currencies.1': ['CHF', 'ENDCAP_SHOPS__0__CURRENCIES__1'],
    'sync.schedule': [false, 'ENDCAP_SYNC__SCHEDULE'],
    'storefront.anonymous': [true, 'ENDCAP_STOREFRONT__ANONYMOUS'],
  });
});

test('tools’ variables are left alone, and a stray one is only a warning', async () => {
  const variables = { ENDCAP_BROWSER: 'x', ENDCAP_TOKEN: 'x', ENDCAP_IN: 'x', ENDCAP_DATABSE: 'x' };
  const { warnings } = await planEngine(options({ [MAIN]: { importFolder: '${ENDCAP_IN}' } }, variables), terms);
  expect(warnings.map(({ values }) => values.name)).toEqual(['ENDCAP_DATABSE']);
});

test('placeholders are typed, and have defaults', async () => {
  const sync = { folder: '${ROOT}/$${in}', publish: '${GO|boolean}', settleSeconds: '${WAIT|number:-7}' };
  expect(await effective({ [MAIN]: { sync } }, { ROOT: '/srv', GO: 'true' })).toMatchObject({
    ...{ 'sync.folder': ['/srv/${in}', MAIN], 'sync.publish': [true, MAIN], 'sync.settleSeconds': [7, MAIN] },
  });
});

test('a variable’s text is never read as a placeholder', () => {
  const text = fc.string({ unit: fc.constantFrom(...'${}A&|:-') });
  const isKept = (A) => fillPlaceholders('<${A}>', { A }, { path: '', file: '' }).value === `<${A}>`;
  fc.assert(fc.property(text, isKept), { seed: 7 });
});

test.each([
  [{ synk: {} }, {}, /no setting “synk”\. See the file endcap.config.json/],
  [{ shops: [{ nam: 'A' }] }, {}, /no setting “shops.0.nam”\. See the file/],
  [{}, { ENDCAP_SYNC__FOLDR: 'a' }, /no setting “sync.FOLDR”\. See the environment variable ENDCAP_SYNC__FOLDR/],
  [{}, { ENDCAP_SYNK__FOLDER: 'a' }, /ENDCAP_SYNK__FOLDER names no setting/],
  [{}, { ENDCAP_SYNC__PUBLISH: 'maybe' }, /“sync.publish” cannot be "maybe"\. See .* ENDCAP_SYNC__PUBLISH/],
  [{}, { ENDCAP_SHOPS__5__NAME: 'A' }, /gap in the list “shops”\. The next index is 1/],
  [{}, { ENDCAP_STAGE: 'lve' }, /no file endcap.config.lve.json/],
  [{ importFolder: '${IN}' }, {}, /“importFolder” in endcap.config.json needs the environment variable IN/],
  [{ importFolder: '${IN|date}' }, {}, /malformed placeholder/],
  [{ importFolder: '${IN|number}' }, { IN: 'hunter2' }, /IN to be of the type number/],
  [{ erp: { apiKey: 'hunter2' } }, {}, /“erp.apiKey” cannot be \*+/],
  [{ preview: { url: 'https://me:hunter2@shop.test/' } }, {}, /me:\*+@shop/],
  [{ sync: { schedule: '${A_SECRET}' } }, { A_SECRET: 'hunter2' }, /\*{8}/],
  ['{ "erp": { "apiKey": hunter2 } }', {}, /cannot be read/],
])('%j with %j is refused before there is a database', async (file, variables, cause) => {
  const data = join(directory, 'data');
  const error = await assembleEngine(options({ [MAIN]: file }, variables, { data })).catch((it) => it);
  expect(error.message).toMatch(cause);
  expect(error.message + JSON.stringify(error.problems)).not.toContain('hunter2');
  expect(existsSync(data)).toBe(false);
});

test('secrets are hidden, also inside addresses', async () => {
  const file = { database: 'postgres://me:p@ss@db.test/shop', erp: { url: 'https://erp.test/${ERP_TOKEN}?sig=abc' } };
  expect(await effective({ [MAIN]: file }, { ERP_TOKEN: 'hunter2', ENDCAP_ERP__APIKEY: 'long enough' })).toMatchObject({
    database: ['postgres://me:********@db.test/shop', MAIN],
    'erp.url': ['https://erp.test/********?sig=********', MAIN],
    'erp.apiKey': ['********', 'ENDCAP_ERP__APIKEY'],
  });
});

test('the database can be a setting, which a flag overrides', async () => {
  const [set, flagged] = [join(directory, 'set.sqlite'), join(directory, 'flagged')];
  const start = async (more) =>
    (await assembleEngine(options({}, { ENDCAP_DATABASE: set }, more))).services.store.close();
  await start({ data: flagged });
  expect([existsSync(flagged), existsSync(set)]).toEqual([true, false]);
  await start();
  expect(existsSync(set)).toBe(true);
});

test('a relative file starts at the settings file that names it, and at the working folder from a variable', async () => {
  mkdirSync(join(directory, 'etc'));
  const supplierSheets = ['a.csv', 'b.csv'].map((file) => ({ file, label: file }));
  const files = { 'etc/shop.json': { supplierSheets, renderers: ['stars.js'] } };
  const given = options(files, { ENDCAP_SUPPLIER_SHEETS__1__FILE: 'c.csv' }, { config: 'etc/shop.json' });
  const { configuration, settings } = await planEngine(given, terms);
  const sheets = readSheetSettings(configuration.forPlugins()).map(({ file }) => file);
  expect([...sheets, ...settings.renderers]).toEqual(
    ['etc/a.csv', 'c.csv', 'etc/stars.js'].map((file) => join(directory, file)),
  );
});
