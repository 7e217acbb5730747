import { fileURLToPath } from 'node:url';
import { test } from '@playwright/test';
import { defineComponent, integer, text } from '../../src/engine/core/index.ts';
import { EndcapApp, expect } from '../../src/testing/index.ts';
import { child, values } from '../support/api.ts';
import { Scene } from '../support/scene.ts';

const ratings = {
  name: 'ratings',
  sections: [
    defineComponent({
      name: 'Verdict',
      pages: ['SellableItem'],
      fields: { Rating: integer({ uiType: 'Stars' }), Remark: text({ uiType: 'Remark' }) },
    }),
  ],
  terms: {
    en: {
      views: { Verdict: 'Verdict' },
      properties: { Rating: 'Rating', Remark: 'Remark' },
      actions: { EditVerdict: { label: 'Rate' } },
    },
  },
};
const renderers = [fileURLToPath(new URL('stars.js', import.meta.url))];

const scene = new Scene();
test.beforeAll(() => scene.start({ demo: true, seed: false, plugins: [ratings], settings: { renderers } }));
test.afterAll(() => scene.engine.stop());

test('a module draws a view and a field under a strict policy, and bad modules only give notices', async ({ page }) => {
  const id = await scene.item('Rake');
  const { url } = scene.engine;
  const elsewhere = url.replace('http://127.0.0.1', '//localhost') + '/renderers/stars.js';
  const bad = [elsewhere, 'data:text/javascript,export default()=>({})', 'moved.js', 'absent.js', 'throws.js'];
  await page.route('**/entityView/**', async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: (await response.text()).replace(/(?<="Renderers":\[[^\]]*)\]/, `,${JSON.stringify(bad).slice(1)}`),
      headers: { ...response.headers(), 'content-security-policy': "script-src 'self'" },
    });
  });
  await page.route('**/moved.js', (route) =>
    route.fulfill({ status: 302, headers: { location: '/renderers/stars.js' } }),
  );
  await page.route('**/throws.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw Error("Oops")' }),
  );
  const app = new EndcapApp(page, url);
  await app.signIn('merchandiser');
  await app.open(id);

  await expect(page.locator('[data-renderer-problems] li')).toContainText([
    'refused',
    'refused',
    'refused',
    'not found',
    'Oops',
  ]);
  await expect(page.getByText('renderers/stars.js failed: No ink')).toBeVisible();
  await expect(app.view('Details').property('DisplayName')).toHaveText('Rake');

  const form = await app.view('Verdict').start('EditVerdict');
  await form.root.getByRole('slider', { name: 'Rating' }).fill('4');
  await form.fill({ Remark: 'Sturdy!' });
  await expect(form.field('Remark')).toContainText('Too loud');
  await expect(form.input('Remark')).toHaveValue('Sturdy!');
  await form.save();
  expect(values(child(await scene.editor.view(id), 'Verdict')).Remark).toBe('Sturdy!');
  await expect(app.view('Verdict').root).toContainText('Rated ★★★★');
});
