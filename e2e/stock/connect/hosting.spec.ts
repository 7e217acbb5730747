import { SHOP } from '../engine/index.ts';
import { alert, calls, editItem, expect, RAKE, signInAs, test } from './fixtures.ts';

test('a Business Tools config.json works as it is, and so do the choices in its cookies', async ({ deploy, page }) => {
  const { app, host, engine, identity } = await deploy({ dialect: '9', flow: 'implicit', antiForgery: true });
  // Windows tools write a byte order mark.
  host.config = `\uFEFF${JSON.stringify({
    EnvironmentName: 'HabitatAuthoring',
    EngineUri: engine.url,
    IdentityServerUri: identity.url,
    BizFxUri: 'https://localhost:4200',
    Language: 'en',
    Currency: 'EUR',
    ShopName: SHOP,
    LanguageCookieName: 'selectedLanguage',
    EnvironmentCookieName: 'selectedEnvironment',
    AutoCompleteTimeout_ms: 300,
  })}`;
  await page.context().addCookies([{ name: 'selectedLanguage', value: 'de-DE', url: host.url }]);
  await page.goto(host.url);
  await signInAs(app, 'clerk');
  await expect(app.title).toHaveText('Sortiment');
  expect(calls(engine, /GetEntityView/).at(-1).headers).toMatchObject({
    authorization: expect.stringMatching(/^Bearer ey/),
    'content-type': 'application/json',
    environment: 'HabitatAuthoring',
    shopname: SHOP,
    language: 'de-DE',
    currency: 'EUR',
  });
});

test('a changed config.json counts at the next visit, though the host allows a year of caching', async ({ deploy }) => {
  const { app, host, engine } = await deploy();
  await app.open(RAKE);
  host.config = { ...host.config, Currency: 'JPY', EngineUri: `${engine.url}/api/` };
  await app.open(RAKE);
  await expect(app.title).toHaveText('Leaf Rake');
  expect(calls(engine).at(-1).headers.currency).toBe('JPY');
});

test('a missing, broken or wrong config.json is named, and trying again reads it anew', async ({ deploy, page }) => {
  const { app, host } = await deploy();
  const good = host.config;
  for (const [config, cause] of [
    [undefined, 'HTTP 404'],
    ['{ "EngineUri": ', 'not a JSON object'],
    [{ ...good, Dialect: '8' }, 'Dialect: 8'],
    [{ ...good, EngineUri: 'localhost:5000' }, 'EngineUri: localhost:5000'],
    [{ ...good, EngineUri: 'https://#{Host}:port' }, 'EngineUri: https://#{Host}:port'],
    [{ ...good, SignIn: 'code' }, 'IdentityServerUri'],
    [{ ...good, EntityVersionHeader: 'Entity Version' }, 'EntityVersionHeader: Entity Version'],
  ]) {
    host.config = config;
    await page.goto(host.url);
    await expect(alert(app)).toContainText('The configuration cannot be used');
    await expect(alert(app)).toContainText(cause);
  }
  host.config = good;
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(app.title).toHaveText('Merchandising');
});

for (const dialect of ['9', '10']) {
  for (const subPath of ['', '/tools/endcap']) {
    test(`${dialect}.x at "${subPath}/": home, deep links, an edit and a translated shell`, async ({
      deploy,
      page,
    }) => {
      const { app, host, engine } = await deploy({ dialect, subPath, antiForgery: true });
      await page.goto(host.url);
      await expect(page).toHaveURL(`${host.url}/entityView/MerchandisingDashboard`);
      await app.open({ viewName: 'Variant', entityVersion: 1, entityId: RAKE, itemId: 'R-2' });
      await expect(app.title).toHaveText('Wide Rake');

      await app.open('Entity-SellableItem-Seed 01');
      await (await editItem(app)).save({ DisplayName: 'Poppy' });
      await expect(app.title).toHaveText('Poppy');
      expect(engine.state.applied).toHaveLength(1);

      await app.setPreferences({ locale: 'de-DE' });
      await page.reload();
      await expect(page.locator('html')).toHaveAttribute('lang', 'de-DE');
      await app.openTool('OrdersDashboard');
      await expect(page).toHaveURL(`${host.url}/entityView/OrdersDashboard`);
    });
  }
}
