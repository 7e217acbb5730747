import { writeFileSync } from 'node:fs';
import { EngineProcess, EndcapApp } from '../../../src/testing/index.ts';
import { SHOP, startStockEngine } from '../engine/index.ts';
import { startIdentity } from '../identity.ts';
import { actionCalls, alert, editItem, expect, RAKE, signInAs, test } from './fixtures.ts';

const NAMES = ['--shop', SHOP, '--environment', 'HabitatAuthoring'];

for (const dialect of ['9', '10']) {
  test(`${dialect}.x needs no CORS behind the proxy, and anti-forgery works`, async ({ serve, own }) => {
    const engine = own(await startStockEngine({ dialect, antiForgery: true }));
    const { app } = await serve(engine.url, ...NAMES);
    await app.open(RAKE);
    await (await editItem(app)).save({ DisplayName: '熊手 «Fern»' });
    await expect(app.title).toHaveText('熊手 «Fern»');
    expect(engine.requests.map(({ method }) => method)).not.toContain('OPTIONS');

    // The browser keeps its connection to the proxy, and gets an answer on it, so it has nothing to repeat.
    const dialog = await editItem(app);
    engine.failNext(/Do(Ux)?Action/, { drop: 'after' });
    await dialog.submit({ Brand: 'Fern' });
    await expect(dialog.root).toContainText('It is not known whether this was saved');
    expect(actionCalls(engine)).toHaveLength(2);

    await engine.close();
    await app.open(RAKE);
    await expect(alert(app)).toContainText(`The engine at ${engine.url} cannot be reached`);
    await expect(alert(app)).toContainText('ECONNREFUSED');
  });
}

test('--shell-config and --identity give sign-in and silent renewal', async ({ own, page }, testInfo) => {
  // The identity server must know the proxy's port, so the proxy starts once to find one.
  const flags = [];
  const proxy = await own(new EngineProcess({ demo: false, flags })).start();
  const identity = own(await startIdentity({ redirectUris: [proxy.url] }));
  const engine = own(await startStockEngine({ dialect: '10', issuer: identity.url }));
  const file = testInfo.outputPath('config.json');
  const settings = { EngineUri: '/elsewhere', EnvironmentName: 'HabitatShops', ShopName: 'Old', Currency: 'CHF' };
  writeFileSync(file, JSON.stringify(settings));
  flags.push('--engine', engine.url, '--identity', identity.url, '--shell-config', file, '--shop', SHOP);
  await proxy.restart();

  const app = new EndcapApp(page, proxy.url);
  await page.clock.install();
  await page.goto(`${proxy.url}/entityView/Master/${RAKE}`);
  await signInAs(app, 'clerk');
  const dialog = await editItem(app);
  await dialog.fill({ Brand: 'Fern' });
  await page.clock.fastForward('01:00:30');
  await dialog.save();
  expect(identity.authorizeRequests.at(-1).prompt).toBe('none');
  expect(actionCalls(engine)[0].headers).toMatchObject({ environment: 'HabitatShops', currency: 'CHF' });
});
