import { expect, test } from 'vitest';
import { defineSection, markDefinitionsChanged, text } from '../../src/engine/core/index.ts';
import { Api, child } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';
import { CATALOG, sharedScene } from '../support/scene.ts';

const notes = defineSection({
  ...{ name: 'Notes', pages: ['Catalog'], rank: 900, roles: ['Merchandiser'], action: 'EditNotes' },
  fields: { Description: text() },
});
const plugin = {
  name: 'notes',
  terms: { en: { views: { Notes: 'Notes' }, actions: { EditNotes: { label: 'Edit notes' } } } },
  async withDefinitions({ store }) {
    return { ...plugin, sections: (await store.receipts.find('notes', 'on')) ? [notes] : [] };
  },
};
const scene = sharedScene({ plugins: [plugin] });

test('a definition that one engine stores shapes the next page of another', async () => {
  const other = await startEngine({ data: scene.engine.data, plugins: [plugin] });
  const api = new Api(other.url, scene.editor.headers);
  const before = await api.view(CATALOG);
  await scene.engine.store.receipts.put('notes', ['on'], true);
  await markDefinitionsChanged(scene.engine.ctx);
  const after = await api.view(CATALOG);
  await other.stop();
  expect([before, after].map((page) => child(page, 'Notes')?.DisplayName)).toEqual([undefined, 'Notes']);
});
