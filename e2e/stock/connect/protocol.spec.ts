import { actionCalls, alert, calls, editItem, expect, RAKE, SHOVEL, test } from './fixtures.ts';

const lines = (requests) => requests.map(({ method, path }) => `${method} ${path}`);
const methods = (engine) => calls(engine, /GetEntityView/).map(({ method }) => method);

for (const dialect of ['9', '10']) {
  test.describe(`${dialect}.x`, () => {
    test('is detected by reading, and an action is sent once, in that dialect', async ({ deploy }) => {
      const { app, engine } = await deploy({ dialect, antiForgery: true });
      await app.open(RAKE);
      expect(methods(engine)).toEqual(dialect === '9' ? ['PUT', 'PUT'] : ['PUT', 'POST', 'POST']);
      expect(actionCalls(engine)).toEqual([]);
      await (await editItem(app)).save({ Brand: 'Fern' });
      expect(lines(actionCalls(engine))).toEqual([dialect === '9' ? 'PUT /api/DoUxAction()' : 'POST /api/DoAction()']);
      expect(actionCalls(engine)[0].headers['x-xsrf-token']).toMatch(/\+\/==$/);
    });

    test('an old version is read, and a new one is added and followed to', async ({ deploy, page }) => {
      const { app, host, engine } = await deploy({ dialect, subPath: '/shop' });
      await app.open({ entityId: SHOVEL, entityVersion: 1 });
      await expect(app.title).toHaveText('Iron Shovel');
      await (await app.heading.start('AddEntityVersion')).save();
      await expect(page).toHaveURL(`${host.url}/entityView/Master/3/${SHOVEL}`);
      await (await editItem(app)).save({ DisplayName: 'Bronze Shovel' });
      await expect(app.title).toHaveText('Bronze Shovel');
      expect(actionCalls(engine).map(({ headers }) => headers.entityversion)).toEqual(['1', '3']);
    });

    test('a long task is followed to its end, good or bad', async ({ deploy }) => {
      const { app, engine } = await deploy({ dialect });
      await app.open('LaboratoryDashboard');
      await (await app.view('Jobs').start('RebuildIndex')).save();
      await expect(app.toasts).toContainText('Done.');
      expect(calls(engine, /CheckCommandStatus/).at(-1).path).toBe(
        `/${dialect === '9' ? 'commerceops' : 'api'}/CheckCommandStatus(taskId=1)`,
      );
      expect(engine.state.tasks[0].pollsLeft).toBe(-1);
      await (await app.view('Jobs').start('RebuildLockedIndex')).submit();
      await expect(app.dialog.root).toContainText('The index is locked by another job.');
      expect(actionCalls(engine)).toHaveLength(2);
    });

    test('environments and languages are listed, and a choice is sent', async ({ deploy, page }) => {
      const { app, engine } = await deploy({ dialect });
      await app.open('MerchandisingDashboard');
      await app.chooseEnvironment('HabitatShops');
      await app.chooseContentLanguage('ja-JP');
      await expect(app.title).toHaveText('商品管理');
      await expect(page.locator('[data-menu=language]')).toContainText('日本語');
      expect(calls(engine, /GetEntityView/).at(-1).headers).toMatchObject({
        environment: 'HabitatShops',
        language: 'ja-JP',
      });
    });
  });
}

test('a detection that failed is not remembered', async ({ deploy, page }) => {
  const { app, engine } = await deploy({ dialect: '9' });
  engine.failNext('PUT /api/GetEntityView', { status: 503 });
  await app.open(RAKE);
  await expect(alert(app)).toContainText('HTTP 503');
  await page.getByRole('button', { name: 'Try again' }).press('Enter');
  await expect(app.title).toHaveText('Leaf Rake');
  expect(methods(engine)).toEqual(['PUT', 'PUT', 'PUT']);
});

test('a configured dialect is used unprobed, and named when it is wrong', async ({ deploy }) => {
  const { app, host, engine } = await deploy({ antiForgery: true, config: { Dialect: 10 } });
  await app.open(RAKE);
  await expect(app.title).toHaveText('Leaf Rake');
  expect(methods(engine)).toEqual(['POST']);
  host.config.Dialect = 9;
  await app.open(RAKE);
  await expect(alert(app)).toContainText('Dialect');
});

test('an engine that ignores the version header is found out, and editing is off', async ({ deploy, page }) => {
  const { app } = await deploy({ ignoreVersionHeader: true });
  await app.open({ entityId: SHOVEL, entityVersion: 1 });
  await expect(page.locator('main')).toContainText('You asked for version 1, but the engine sent version 2');
  await expect(await app.view('Details').action('EditSellableItem')).toBeDisabled();
});

test('without lists of environments and languages, the configured ones serve', async ({ deploy, page }) => {
  const { app, engine } = await deploy();
  engine.failNext('GetEnvironmentsView', { status: 403 });
  engine.failNext('GetLanguagesView', { status: 404 });
  await app.open(RAKE);
  await expect(app.title).toHaveText('Leaf Rake');
  await page.locator('[data-menu=environment]').click();
  await expect(page.getByRole('menu').locator('[data-entry]')).toHaveText(['HabitatAuthoring']);
});
