import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { EndcapApp, EngineProcess } from '../../../src/testing/index.ts';
import { SHOP, startStockEngine } from '../engine/index.ts';
import { startIdentity } from '../identity.ts';
import { startStaticHost } from '../static-host.ts';

export { expect };
export const RAKE = 'Entity-SellableItem-Rake';
export const SHOVEL = 'Entity-SellableItem-Shovel';
const BUILT_SHELL = fileURLToPath(new URL('../../../dist/shell', import.meta.url));

export const calls = (engine, pattern = /./) =>
  engine.requests.filter(({ method, path }) => method !== 'OPTIONS' && pattern.test(path));
export const actionCalls = (engine) => calls(engine, /Do(Ux)?Action/);
export const alert = (app) => app.page.getByRole('alert');
export const editItem = (app) => app.view('Details').start('EditSellableItem');

/** Fills in the identity server's own page. */
export async function signInAs({ page }, user) {
  await page.locator('input[name=user]').fill(user);
  await page.locator('input[name=user]').press('Enter');
}

export const test = base.extend({
  /** Closes what a test has started. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async own({}, provide) {
    const servers = [];
    await provide((server) => (servers.push(server), server));
    await Promise.all(servers.map((server) => (server.dispose ? server.dispose() : server.close())));
  },

  /** The built shell on a static host, and a stand-in on another origin. `flow` adds an identity server. */
  async deploy({ page, own }, provide) {
    await provide(async ({ subPath, flow, config, ...options } = {}) => {
      const host = own(await startStaticHost({ root: BUILT_SHELL, subPath }));
      const identity = flow && own(await startIdentity({ redirectUris: [host.url], flow }));
      const engine = own(
        await startStockEngine({ dialect: '10', allowedOrigins: [host.origin], issuer: identity?.url, ...options }),
      );
      host.config = {
        EngineUri: engine.url,
        IdentityServerUri: identity?.url,
        EnvironmentName: 'HabitatAuthoring',
        ShopName: SHOP,
        ...(flow === 'code' && { SignIn: flow }),
        ...config,
      };
      return { host, identity, engine, app: new EndcapApp(page, host.url) };
    });
  },

  /** The real `endcap serve --engine`. */
  async serve({ page, own }, provide) {
    await provide(async (...flags) => {
      const proxy = await own(new EngineProcess({ demo: false, flags: ['--engine', ...flags] })).start();
      return { proxy, app: new EndcapApp(page, proxy.url) };
    });
  },
});
