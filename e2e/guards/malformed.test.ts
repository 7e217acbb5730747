import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { asSent, readCommand, readView } from '../../src/protocol/client/received.ts';
import { stringifyExactJson } from '../../src/protocol/json.ts';
import { ADMINISTRATOR } from '../../src/engine/core/access.ts';
import { formsOf, pagesOf, requestFor, viewsOf, withChildren } from './crawl.ts';
import { mutate, mutation } from './mutations.ts';
import { quietEngine } from './support.ts';

/** ENDCAP_FUZZ multiplies the number of cases. */
const runs = (count) => ({ seed: 8, numRuns: count * Number(process.env.ENDCAP_FUZZ ?? 1), endOnFailure: true });
const damaged = (originals) =>
  fc
    .tuple(fc.noBias(fc.nat(originals.length - 1)), fc.array(mutation, { minLength: 1, maxLength: 3 }))
    .map(([index, mutations]) => mutate(originals[index], mutations));

let quiet, headers, pages, views, forms;
beforeAll(async () => {
  quiet = await quietEngine({ demoData: true });
  headers = await quiet.headersOf({ name: 'admin', roles: [ADMINISTRATOR] });
  pages = await pagesOf(quiet.engine, 1);
  views = [];
  for (const page of pages) views.push(...(await viewsOf(quiet.engine, page)));
  forms = await formsOf(quiet.engine, views);
});
afterAll(() => quiet.stop());

/** The answer is a view or a command, never a failure of the engine, and a refusal has committed nothing. */
const isAnsweredCleanly = (url) => async (body) => {
  const before = await quiet.other.revision();
  const response = await quiet.app.inject({ method: 'POST', url, headers, body });
  expect(response.statusCode, response.body).toBeLessThan(500);
  const { ResponseCode, Messages } = response.json();
  if (ResponseCode !== 'Error') return;
  expect(Messages[0].Text).not.toBe('');
  expect(await quiet.other.revision()).toBe(before);
};

test('the engine answers damaged requests for pages, forms and searches', async () => {
  const requests = [
    ...pages.map(requestFor),
    ...forms.map(({ EntityId, Name, Action, ItemId }) => ({
      entityId: EntityId,
      viewName: Name,
      forAction: Action,
      itemId: ItemId,
    })),
  ];
  await fc.assert(fc.asyncProperty(damaged(requests), isAnsweredCleanly('/api/GetEntityView()')), runs(150));
  const search = { scope: 'CatalogItemsScope', term: 'pack', filter: '', orderBy: 'name', skip: '0', top: '2' };
  await fc.assert(fc.asyncProperty(damaged([search]), isAnsweredCleanly('/api/Search()')), runs(60));
});

test('the engine answers damaged queries and forms, and stores nothing of one that it refuses', async () => {
  const queries = views.filter(({ Action }) => Action).map((view) => ({ ...view, ChildViews: [] }));
  // Deleting would leave the other forms with nothing to work on.
  const edits = forms.filter(({ Action }) => !/^(Delete|Clear)/.test(Action));
  expect(edits.length).toBeGreaterThan(50);
  const isClean = isAnsweredCleanly('/api/DoAction()');
  await fc.assert(fc.asyncProperty(damaged(queries), isClean), runs(100));
  const withCurrentVersion = async (form) => {
    const version = Array.isArray(form.Properties) && form.Properties.find((it) => it?.Name === 'Version');
    const original = edits.find(({ EntityId }) => EntityId && EntityId === form.EntityId);
    const entity = original && (await quiet.store.entities.find(original.EntityId, 'latest'));
    if (version && entity) [version.Value, form.EntityVersion] = [String(entity.Version), entity.EntityVersion];
    return isClean(form);
  };
  await fc.assert(fc.asyncProperty(damaged(edits), withCurrentVersion), runs(250));
});

test('the shell reads any damaged view as a complete one, which it can send back', () => {
  const isComplete = (json) => {
    const view = readView(json);
    for (const { Name, DisplayName, Properties, Policies } of withChildren(view)) {
      const texts = [Name, DisplayName, ...Policies.map((policy) => policy['@odata.type'])];
      texts.push(...Properties.flatMap((property) => [property.Name, property.UiType, property.Value ?? '']));
      if (texts.some((text) => typeof text !== 'string')) return false;
    }
    readCommand({ Models: [json], Messages: json.Properties });
    return typeof JSON.parse(stringifyExactJson(asSent(view))) === 'object';
  };
  fc.assert(fc.property(damaged([...views, ...forms]), isComplete), runs(300));
});

test('the shell stops reading at 32 levels', () => {
  const deep = JSON.parse(`${'{"ChildViews":['.repeat(100_000)}${']}'.repeat(100_000)}`);
  expect(withChildren(readView(deep))).toHaveLength(33);
});
