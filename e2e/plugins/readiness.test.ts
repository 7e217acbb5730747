import { expect, test } from 'vitest';
import { Terms } from '../../src/engine/core/terms.ts';
import { definePlugin } from '../../src/plugin.ts';
import { Api, policy } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';
import { sharedScene } from '../support/scene.ts';

const scene = sharedScene();
const plugin = definePlugin({
  name: 'branded',
  readinessChecks: [{ name: 'HasBrand', passes: (item) => Boolean(item.Brand) }],
});

test('a readiness check covers items that were stored before it, and follows their edits', async () => {
  const [branded, plain] = [await scene.item('a', { Brand: 'Acme' }), await scene.item('b')];
  const later = await startEngine({ data: scene.engine.data, plugins: [plugin], terms: new Terms() });
  const api = new Api(later.url, scene.editor.headers);
  async function lineOf(id) {
    const line = (await api.view(id, 'ReadyToSell')).ChildViews.at(-1);
    return [line.DisplayName, policy(line, 'CheckPolicy').IsMet];
  }
  try {
    expect(await lineOf(branded)).toEqual(['Has brand', true]);
    expect(await lineOf(plain)).toEqual(['Has brand', false]);
    await api.run(plain, 'EditSellableItem', { Brand: 'Acme' });
    expect(await lineOf(plain)).toEqual(['Has brand', true]);
  } finally {
    await later.stop();
  }
});
