import { startStockEngine } from '../engine/index.ts';
import { actionCalls, alert, calls, editItem, expect, RAKE, signInAs, test } from './fixtures.ts';

const deepLink = (app) => `${app.url}/entityView/Master/1/${RAKE}?from=mail`;
const lastToken = (engine) => calls(engine).at(-1).headers.authorization;
const signInAgain = (page) => page.locator('[data-dialog="endcap:sign-in"] [data-sign-in]').click();

async function enter(app, user = 'clerk') {
  await app.page.goto(deepLink(app));
  await signInAs(app, user);
  await app.settled();
}

async function leaveDraft(app) {
  await (await editItem(app)).fill({ Brand: 'Half ty' });
  await app.page.reload();
  await expect(app.page.locator('[data-draft]')).toBeVisible();
}

for (const flow of ['implicit', 'code']) {
  test.describe(flow, () => {
    test('restores the deep link under a sub-path, and leaves no token in the address', async ({ deploy, page }) => {
      const { app, identity } = await deploy({ flow, subPath: '/tools/endcap' });
      await enter(app);
      await expect(page).toHaveURL(deepLink(app));
      await expect(app.title).toHaveText('Leaf Rake');
      await expect(page.locator('[data-menu=user]')).toHaveText('sitecore\\clerk');
      const history = await page.evaluate(() => navigation.entries().map(({ url }) => url));
      expect(history.join()).not.toMatch(/token=|code=/);

      await page.reload();
      await expect(app.title).toHaveText('Leaf Rake');
      expect(identity.authorizeRequests).toMatchObject([
        {
          client_id: 'CommerceBusinessTools',
          scope: 'openid EngineAPI',
          redirect_uri: app.url,
          ...(flow === 'code' ? { code_challenge_method: 'S256' } : { response_type: 'id_token token' }),
        },
      ]);
    });

    for (const [parameter, cause] of [
      ['state', 'belongs to no sign-in that was started in this tab'],
      ['nonce', 'were not issued for this sign-in'],
    ]) {
      test(`refuses real tokens with another ${parameter}`, async ({ deploy, page }) => {
        const { app, identity, engine } = await deploy({ flow });
        await page.goto(app.url);
        await page.locator('input[name=user]').waitFor();
        const query = new URLSearchParams({ ...identity.authorizeRequests[0], [parameter]: 'another' });
        await page.goto(`${identity.url}/connect/authorize?${query}`);
        await signInAs(app, 'clerk');
        await expect(alert(app)).toContainText(cause);
        await expect(page).toHaveURL(`${app.url}/`);
        expect(engine.requests).toEqual([]);
        await page.getByRole('button', { name: 'Try again' }).click();
        await expect(app.title).toHaveText('Merchandising');
      });
    }

    test('renews out of sight, under an open form', async ({ deploy, page }) => {
      const { app, identity, engine } = await deploy({ flow });
      await page.clock.install();
      await enter(app);
      const dialog = await editItem(app);
      await dialog.fill({ Brand: 'Fern' });
      const first = lastToken(engine);
      await page.clock.fastForward('01:00:30');
      await dialog.save();
      expect(identity.authorizeRequests.map(({ prompt }) => prompt)).toEqual([undefined, 'none']);
      expect(actionCalls(engine)[0].headers.authorization).not.toBe(first);
    });

    test('asks to sign in again when it cannot renew, and the text is intact', async ({ deploy, page }) => {
      const { app, identity, engine } = await deploy({ flow });
      await page.clock.install();
      await enter(app);
      const dialog = await editItem(app);
      await dialog.fill({ Brand: 'Half ty' });
      identity.endSessions();
      await page.clock.fastForward('01:00:30');
      await dialog.submit();
      await signInAgain(page);
      await signInAs(app, 'clerk');
      await expect(dialog.input('Brand')).toHaveValue('Half ty');
      await expect(dialog.root).not.toContainText('It is not known');
      expect(actionCalls(engine)).toEqual([]);
      await dialog.save();
      expect(engine.state.entities[RAKE].values.Brand).toBe('Half ty');
    });

    test('signs out at the server too, and clears the drafts', async ({ deploy, page }) => {
      const { app } = await deploy({ flow });
      await enter(app);
      await leaveDraft(app);
      await app.signOut();
      await page.locator('button[name=logout]').click();
      await expect(page.locator('[data-sign-in]')).toBeVisible();
      expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toMatch(/Half ty|eyJ/);
      await page.locator('[data-sign-in]').click();
      await expect(page.locator('input[name=user]')).toBeVisible();
    });

    test('names an identity server that is down', async ({ deploy, page }) => {
      const { app, identity } = await deploy({ flow });
      await identity.close();
      await page.goto(deepLink(app));
      await expect(alert(app)).toContainText(`The identity server at ${identity.url} gave no usable answer`);
      await expect(alert(app)).toContainText('IdentityServerUri');
      await expect(page).toHaveURL(deepLink(app));
    });
  });
}

test('a draft is offered neither for another engine nor to another user', async ({ deploy, own, page }) => {
  const { app, host, identity, engine } = await deploy({ flow: 'implicit' });
  await enter(app);
  await leaveDraft(app);
  const other = own(await startStockEngine({ dialect: '9', allowedOrigins: [host.origin], issuer: identity.url }));
  host.config.EngineUri = other.url;
  await app.open(RAKE);
  await expect(app.title).toHaveText('Leaf Rake');
  await expect(page.locator('[data-draft]')).toHaveCount(0);

  host.config.EngineUri = engine.url;
  identity.endSessions();
  engine.failNext(RAKE, { status: 401, body: 'none' });
  await page.reload();
  await expect(page.locator('[data-draft]')).toBeAttached();
  await signInAgain(page);
  await signInAs(app, 'second');
  await expect(page.locator('[data-menu=user]')).toHaveText('sitecore\\second');
  await expect(page.locator('[data-draft]')).toHaveCount(0);
  await expect((await editItem(app)).input('Brand')).toHaveValue('Larkspur Tools');
});

test('a user without the role is told which one, and can sign out', async ({ deploy, page }) => {
  const { app } = await deploy({ flow: 'implicit' });
  await enter(app, 'guest');
  await expect(alert(app)).toContainText('Commerce Business User');
  await app.signOut();
  await expect(page.locator('button[name=logout]')).toBeVisible();
});

test('a page without HTTPS says so before it sends anyone to sign in', async ({ deploy, page }) => {
  const { app, host, identity } = await deploy({ flow: 'implicit' });
  const plain = 'http://tools.test';
  await page.route(`${plain}/**`, async (route) =>
    route.fulfill({ response: await page.request.get(route.request().url().replace(plain, host.url)) }),
  );
  await page.goto(plain);
  await expect(alert(app)).toContainText('Signing in needs HTTPS');
  expect(identity.authorizeRequests).toEqual([]);
  await page.unrouteAll({ behavior: 'wait' });
});
