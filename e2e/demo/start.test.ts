import { rmSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { deleteEntity } from '../../src/engine/core/index.ts';
import { child, value } from '../support/api.ts';
import { startEngine, temporaryDirectory } from '../support/engine.ts';

const DAYPACK = 'Entity-SellableItem-PK2028';

async function during(options, work) {
  const engine = await startEngine({ demo: true, ...options });
  try {
    return await work(engine);
  } finally {
    await engine.stop();
  }
}

function keptDirectory() {
  const data = temporaryDirectory();
  onTestFinished(() => rmSync(data, { recursive: true, force: true }));
  return data;
}

const catalogs = ({ store }) => store.entities.idsOfType('Catalog');

describe('seeding', () => {
  test('happens once, even after everything was deleted', async () => {
    const data = keptDirectory();
    const history = ({ store }) => store.history.recent(DAYPACK, 100);
    const first = await during({ data }, history);
    await during({ data }, async (engine) => {
      expect(await history(engine)).toEqual(first);
      const { entities } = engine.store;
      const ids = (
        await Promise.all(['SellableItem', 'Category', 'Catalog'].map((type) => entities.idsOfType(type)))
      ).flat();
      // Bundles go first, since they protect their members.
      for (const id of new Set([...ids.filter((id) => id.includes('-KT')), ...ids]))
        await deleteEntity(engine.ctx, await entities.find(id, 'latest'));
    });
    expect(await during({ data }, catalogs)).toEqual([]);
  });

  test('can be switched off, and leaves a database with a catalog alone', async () => {
    const data = keptDirectory();
    await during({ data, seed: false }, async (engine) => {
      const api = await engine.as('owner', 'Merchandiser');
      await api.run('', 'AddCatalog', { Name: 'Own', DisplayName: 'Own' });
    });
    expect(await during({ data }, catalogs)).toEqual(['Entity-Catalog-Own']);
  });

  test('follows other languages, environments and workflows', async () => {
    const settings = {
      environments: [{ name: 'Shops', liveOnly: true }, { name: 'Authoring' }],
      shops: [{ name: 'Laden', languages: ['de-AT', 'it', 'en-GB'], currencies: ['CHF'] }],
      workflows: {
        definitions: [
          {
            name: 'Direct',
            states: [{ name: 'Open' }, { name: 'Done', publishes: true }],
            commands: [{ name: 'Finish', from: 'Open', to: 'Done', role: 'Editor' }],
          },
        ],
        assignments: { SellableItem: 'Direct', Category: 'DualApprovalWorkflow' },
      },
    };
    await during({ settings }, async (engine) => {
      const api = await engine.as('reader', 'Merchandiser');
      const live = await api.view(DAYPACK);
      expect(live.EntityVersion).toBe(2);
      expect(value(child(live, 'Details'), 'DisplayName')).toBe('Tagesrucksack Ridgeline 28 L');
      const draft = await api.with({ Environment: 'Authoring', Language: 'en-GB' }).view(DAYPACK);
      expect(draft.EntityVersion).toBe(3);
      expect(value(child(draft, 'Details'), 'DisplayName')).toBe('Ridgeline 28 L daypack');
    });
  });
});
