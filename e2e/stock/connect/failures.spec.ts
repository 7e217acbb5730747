import { createServer, request as forward } from 'node:http';
import { listen } from '../engine/http.ts';
import { actionCalls, alert, editItem, expect, RAKE, test } from './fixtures.ts';

const UNKNOWN = 'It is not known whether this was saved';

async function expectTold(app, ...parts) {
  await app.settled();
  for (const part of parts) await expect(alert(app)).toContainText(part);
  await expect(app.page.getByRole('progressbar')).toHaveCount(0);
}

for (const [name, options, ...parts] of [
  ['a wrong shop', { config: { ShopName: 'Nope' } }, "Shop 'Nope' does not exist", 'Correct ShopName'],
  ['a wrong environment', { config: { EnvironmentName: 'Nope' } }, "'Nope' was not found", 'EnvironmentName'],
  ['a CORS refusal', { allowedOrigins: [] }, '(CORS)', /Add http:\/\/127\.0\.0\.1:\d+ to the engine’s AllowedOrigins/],
  ['a web site in place of the engine', { config: { EngineUri: '' } }, 'A web page came back', 'EngineUri'],
  [
    'an anti-forgery cookie that cannot be read',
    { antiForgery: true, config: { AntiForgeryCookieName: 'Other' } },
    'anti-forgery',
    'AntiForgeryCookieName',
  ],
]) {
  test(`${name} is named, with its fix`, async ({ deploy, page }) => {
    const { app } = await deploy(options);
    await page.goto(app.url);
    await expectTold(app, ...parts);
  });
}

test('an address with no engine behind it is named', async ({ deploy }) => {
  const { app, host, engine } = await deploy();
  host.config.EngineUri = `${engine.url}/authoring`;
  await app.open(RAKE);
  await expectTold(app, 'No Commerce Engine', 'EngineUri');
  await engine.close();
  await app.open(RAKE);
  await expectTold(app, `The engine at ${engine.url} cannot be reached`, 'that the engine is running');
});

test('each kind of error answer is told in words, and trying again recovers', async ({ deploy, page }) => {
  const { app, engine } = await deploy();
  for (const [fault, ...parts] of [
    [{ status: 401, body: 'none' }, 'did not accept your sign-in', 'IdentityServerUri'],
    [{ status: 403, body: 'none' }, 'not allowed', 'Commerce Business User'],
    [{ status: 500, body: 'html' }, 'A web page came back instead of data (HTTP 500)', 'see its log'],
    [{ status: 500, body: 'odata' }, 'The request could not be completed.', 'log names the cause'],
    [{ status: 400, body: 'odata' }, 'The request could not be completed.'],
    [{ status: 503, body: 'text' }, 'Service Unavailable', 'Try again in a moment'],
  ]) {
    engine.failNext(RAKE, fault);
    await app.open(RAKE);
    await expectTold(app, ...parts);
    await expect(page.locator('main')).not.toContainText('Pipeline.Run');
  }
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(app.title).toHaveText('Leaf Rake');
});

test('an engine that never answers runs into the timeout', async ({ deploy }) => {
  const { app, engine } = await deploy({ config: { RequestTimeout_ms: 1500 } });
  engine.failNext(RAKE, { hang: true });
  await app.open(RAKE);
  await expectTold(app, 'did not answer in time', 'RequestTimeout_ms');
});

for (const [name, fault, applied] of [
  ['dropped before it took effect', { drop: 'before' }, 0],
  ['dropped after it took effect', { drop: 'after' }, 1],
  ['answered by a crash', { status: 500, body: 'odata' }, 0],
]) {
  test(`an action ${name} has an unknown outcome, keeps its form and is not resent`, async ({ deploy, page }) => {
    const { app, engine } = await deploy();
    await app.open(RAKE);
    const dialog = await editItem(app);
    engine.failNext('DoAction', fault);
    await dialog.submit({ Brand: 'Fern' });
    await expect(dialog.root).toContainText(UNKNOWN);
    await expect(dialog.input('Brand')).toHaveValue('Fern');

    await page.reload();
    await page.locator('[data-command=resume]').click();
    await expect(dialog.root).toContainText(UNKNOWN);
    expect(actionCalls(engine)).toHaveLength(1);
    expect(engine.state.applied).toHaveLength(applied);
  });
}

test('a task that can no longer be followed has an unknown outcome', async ({ deploy }) => {
  const { app, engine } = await deploy();
  await app.open('LaboratoryDashboard');
  engine.failNext('CheckCommandStatus', { status: 503 });
  await (await app.view('Jobs').start('RebuildIndex')).submit();
  await expect(app.dialog.root).toContainText(UNKNOWN);
  expect(actionCalls(engine)).toHaveLength(1);
});

/** The stand-in closes each connection. This keeps the browser's open, as a real web server does. */
const keptAlive = (target) =>
  createServer({ keepAliveTimeout: 120_000 }, (request, response) => {
    const { method, headers } = request;
    const onward = forward(target + request.url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, { ...answer.headers, connection: 'keep-alive' })),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });

test('Chromium repeats an action that dies on a reused connection; Version stops it', async ({ deploy, own, page }) => {
  const { app, host, engine } = await deploy();
  host.config.EngineUri = own(await listen(keptAlive(engine.url))).url;
  const sentByShell = [];
  page.on('request', (request) => request.url().includes('DoAction') && sentByShell.push(request));
  await app.open(RAKE);
  const dialog = await editItem(app);
  engine.failNext('DoAction', { drop: 'after' });
  await dialog.submit({ Brand: 'Fern' });
  await expect(dialog.root.locator('[data-setback]')).toBeVisible();
  await expect(dialog.input('Brand')).toHaveValue('Fern');
  expect(sentByShell).toHaveLength(1);
  expect(actionCalls(engine)).toHaveLength(2);
  expect(engine.state.applied).toHaveLength(1);
});
