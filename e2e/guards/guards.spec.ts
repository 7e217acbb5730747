import { once } from 'node:events';
import { createServer } from 'node:net';
import fc from 'fast-check';
import { EndcapApp, expect, test } from '../../src/testing/index.ts';
import { MAX_FAILURES, SignInLimits } from '../../src/engine/http/sign-in-limits.ts';
import { startServer } from '../../src/cli/start-server.ts';
import { category, item } from '../browser/ids.ts';
import { signInAs } from '../stock/connect/fixtures.ts';
import { CLIENT_ID, startIdentity } from '../stock/identity.ts';
import { startEngine } from '../support/engine.ts';
import { POLYGLOT, SCRIPTED_HTML, SCRIPTED_SVG } from './images.ts';
import { mutate, mutation } from './mutations.ts';

const sample = (count, seed) => fc.sample(fc.array(mutation, { minLength: 2, maxLength: 6 }), { numRuns: count, seed });

test('damaged pages and forms never blank the shell or throw', async ({ app, page }) => {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  let seed = 0;
  let isForms = false;
  await page.route('**/api/GetEntityView*', async (route) => {
    const view = await (await route.fetch()).json();
    const isForm = Boolean(route.request().postDataJSON().forAction);
    // Each panel is there several times, damaged in other ways; of a form, each field.
    const list = isForm ? 'Properties' : 'ChildViews';
    const copies = (part, index) =>
      sample(isForm ? 3 : 4, ++seed).map((mutations, copy) =>
        mutate(
          { ...part, Name: copy > 0 ? `${part.Name}${index}${copy}` : part.Name },
          isForm ? mutations.slice(0, 2) : mutations,
        ),
      );
    await route.fulfill({ json: isForm === isForms ? { ...view, [list]: view[list].flatMap(copies) } : view });
  });

  for (const target of [item('PK2028'), category('Jackets'), 'MerchandisingDashboard']) {
    await app.open(target);
    await expect(app.title).not.toBeEmpty();
    expect(await page.locator('main [data-view]').count()).toBeGreaterThan(3);
  }
  isForms = true;
  await app.open(item('PK2028'));
  for (let round = 0; round < 4; round++) {
    await app.view('Details').start('EditSellableItem');
    await expect(app.dialog.root).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(app.dialog.root).toHaveCount(0);
  }
  await expect(app.title).toBeVisible();
  expect(errors).toEqual([]);
});

test('rich text keeps its styles under the policy', async ({ app, page }) => {
  const Value = '<p><span style="color: rgb(200, 0, 0)">Crimson</span></p>';
  await page.route('**/api/GetEntityView*', async (route) => {
    const view = await (await route.fetch()).json();
    const description = view.Properties.find(({ Name }) => Name === 'Description');
    if (view.Action && description) Object.assign(description, { UiType: 'RichText', Value });
    await route.fulfill({ json: view });
  });
  await app.open(item('PK2028'));
  await app.view('Details').start('EditSellableItem');
  await expect(app.dialog.root.locator('[contenteditable]').getByText('Crimson')).toHaveCSS('color', 'rgb(200, 0, 0)');
});

test('stored files and injected markup run no script', async ({ browser }) => {
  const engine = await startEngine({ demo: true, seed: false });
  // A page of its own, since here the policy is meant to block something.
  const page = await browser.newPage();
  try {
    const app = new EndcapApp(page, engine.url);
    await app.signIn('merchandiser');
    // Uploading refuses the last two, but a plugin could store them.
    const files = { 'image/png': POLYGLOT, 'image/svg+xml': SCRIPTED_SVG, 'text/html': SCRIPTED_HTML };
    for (const [index, [contentType, bytes]] of Object.entries(files).entries()) {
      await engine.store.media.add(
        { id: `file${index}`, name: 'a.html', contentType, bytes },
        new Date().toISOString(),
      );
      expect((await page.goto(`${engine.url}/media/file${index}`)).status()).toBe(200);
      expect(await page.title()).not.toBe('ran');
    }
    await app.open('MerchandisingDashboard');
    const ran = await page.evaluate(async () => {
      document.body.append(Object.assign(document.createElement('script'), { text: 'localStorage.ran = "inline"' }));
      const script = Object.assign(document.createElement('script'), { src: '/media/file2' });
      await new Promise((resolve) => document.body.append(Object.assign(script, { onerror: resolve })));
      return localStorage.getItem('ran');
    });
    expect(ran).toBeNull();

    await engine.as('kim');
    const limits = new SignInLimits(engine.store);
    for (let count = 0; count < MAX_FAILURES.pair; count++)
      await limits.attempt('127.0.0.1', 'kim', async () => undefined);
    await test.step('the sign-in screen says when to try again', async () => {
      await app.signOut();
      await page.getByLabel('User name').fill('kim');
      await page.getByLabel('Password').fill('any password');
      await page.keyboard.press('Enter');
      await expect(page.getByText(/^Too many failed sign-ins\. Try again in \d minutes?\.$/)).toBeVisible();
    });
  } finally {
    await page.close();
    await engine.stop();
  }
});

/** The issuer and the engine must each know the other's address before they start. */
async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

test('the shell signs in at an issuer, renews unseen, and opens files until it signs out', async ({ page }, info) => {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const identity = await startIdentity({ redirectUris: [url], flow: 'code' });
  const openId = {
    ...{ issuer: identity.url, audience: 'EngineAPI', clientId: CLIENT_ID, scopes: 'openid EngineAPI' },
    ...{ nameClaim: 'email', roleMap: { 'sitecore\\Merchandiser': ['Merchandiser'] } },
  };
  const server = await startServer({ port, data: info.outputPath('data'), settings: { openId } });
  const { store } = server.engine.services;
  try {
    await store.media.add(
      { id: 'dot', name: 'dot', contentType: 'image/png', bytes: POLYGLOT },
      new Date().toISOString(),
    );
    const statusOf = (path) =>
      page.evaluate(async (address) => (await fetch(address, { cache: 'no-store' })).status, path);
    const app = new EndcapApp(page, url);
    await page.clock.install();
    await page.goto(`${url}/entityView/MerchandisingDashboard`);
    await signInAs(app, 'clerk');
    await (await app.view('Catalogs').start('AddCatalog')).save({ Name: 'Garden', DisplayName: 'Garden' });
    const { CreatedBy } = await store.entities.find('Entity-Catalog-Garden', 'latest');
    expect(CreatedBy).toBe('clerk@larkspur.example (127.0.0.1)');
    expect([await statusOf('/media/dot'), await statusOf('/api/GetNavigationView()')]).toEqual([200, 401]);

    const renewed = page.waitForResponse(`${identity.url}/connect/token`);
    await page.clock.fastForward('46:00');
    expect((await renewed).status()).toBe(200);
    expect(identity.authorizeRequests.at(-1).prompt).toBe('none');

    await app.signOut();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page.locator('[data-sign-in]')).toBeVisible();
    expect(await statusOf('/media/dot')).toBe(401);
  } finally {
    await page.close();
    await Promise.all([server.close(), identity.close()]);
  }
});
