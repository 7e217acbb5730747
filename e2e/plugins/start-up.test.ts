import { expect, test } from 'vitest';
import { planEngine } from '../../src/cli/plan.ts';
import { checkShape } from '../../src/cli/plugin-kit/shape.ts';
import { Terms } from '../../src/engine/core/terms.ts';
import { addBlock, defineComponent, definePlugin, ITEM, saveEntity, text } from '../../src/plugin.ts';
import { startEngine } from '../support/engine.ts';

const terms = new Terms();
const section = (name, more) => defineComponent({ name, pages: [ITEM], fields: { Note: text() }, ...more });
const route = (path) => ({ method: 'GET', path, roles: [] });
const refusalOf = (plugins, settings = {}) =>
  planEngine({ settings, plugins: plugins.map(definePlugin) }, terms).catch((error) => error);
const textOf = (refusal, locale = 'en') => refusal.messages(terms.translator(locale))[0].Text;

test.each([
  ['section Care on SellableItem', { sections: [section('Care')] }],
  ['action Tidy on SellableItem', { actions: [{ name: 'Tidy', pages: [ITEM] }] }],
  ['block Mine of the pipeline SaveEntity', { blocks: [addBlock(saveEntity, { name: 'Mine' })] }],
  ['route GET /mine', { routes: [route('/mine')] }],
  ['query or action Ask', { queries: [{ name: 'Ask' }] }],
  ['search scope Mine', { searchScopes: [{ name: 'Mine' }] }],
  ['job Nightly', { backgroundJobs: [{ name: 'Nightly' }] }],
  ['job Timed', { jobs: [{ name: 'Timed' }] }],
  ['promotion rule Lucky', { qualifications: [{ name: 'Lucky' }] }],
  ['readiness check Fine', { readinessChecks: [{ name: 'Fine' }] }],
])('two plugins cannot both declare the %s', async (what, parts) => {
  const refusal = await refusalOf(['one', 'two'].map((name) => ({ name, ...parts })));
  expect(textOf(refusal)).toBe(`The ${what} is declared twice: by one and by two.`);
  expect(textOf(refusal, 'de-DE')).toMatch(/doppelt deklariert: von one und von two\.$/);
});

test.each([
  ['by Endcap and by ./mine', { name: 'pricing', source: './mine' }],
  ['by catalog and by mine', { sections: [section('Details')] }],
  ['by catalog and by mine', { sections: [section('Images')] }],
  ['by catalog and by mine', { sections: [section('Care', { action: 'editsellableitem' })] }],
  ['by catalog and by mine', { queries: [{ name: 'AddCatalog' }] }],
  ['by promotions and by mine', { benefits: [{ name: 'CartFreeShippingAction' }] }],
  ['no block Gone, which the plugin mine names', { blocks: [addBlock(saveEntity, { name: 'A' }, { after: 'Gone' })] }],
  ['mine needs the plugin promotions', { qualifications: [] }, { withoutPlugins: ['promotions'] }],
  ['mine failed to start: TypeError', { withSettings: (settings) => settings.no.such }],
  ['terms of the plugin mine cannot be read', { locales: new URL('./none', import.meta.url) }],
])('start-up stops and says: %s', async (cause, parts, settings) => {
  expect(textOf(await refusalOf([{ name: 'mine', ...parts }], settings))).toContain(cause);
});

test('a plugin cannot take a route of the server itself', async () => {
  const refusal = await startEngine({ plugins: [{ name: 'mine', routes: [route('/healthz')] }] }).catch((it) => it);
  expect(textOf(refusal)).toBe('The route GET /healthz is declared twice: by core and by mine.');
});

test('a field that is not called is named', () => {
  const plugin = { name: 'mine', sections: [section('Care', { fields: { Note: text } })] };
  expect(() => checkShape(plugin, './mine', 'plugins.0')).toThrow('sections.0.fields.Note');
});
