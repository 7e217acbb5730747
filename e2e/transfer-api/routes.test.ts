import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cancelRun, inTransaction } from '../../src/engine/core/index.ts';
import { exportArchive, importArchive } from '../../src/engine/plugins/transfer/index.ts';
import { Api } from '../support/api.ts';
import { startEngine, temporaryDirectory } from '../support/engine.ts';
import { components, CUP, entity, item, plugin, POT, recordsIn, shop, zip } from '../transfer/archives.ts';

const root = temporaryDirectory();
const importFolder = join(root, 'imports');
const stock = zip({
  'InventorySet.1.json': [entity('InventorySet', 'Depot', { $type: plugin('InventorySet', 'Inventory') })],
});
const items = (...records) => zip({ 'SellableItem.1.json': records });
let engine, owner, editor;

beforeAll(async () => {
  mkdirSync(importFolder);
  engine = await startEngine({ settings: { importFolder } });
  owner = await engine.as('ola', 'Merchandiser', 'Approver');
  editor = await engine.as('mia', 'Merchandiser');
  await importArchive(engine.ctx, zip(shop()));
});
afterAll(async () => {
  await engine.stop();
  rmSync(root, { recursive: true });
});

async function upload(api, bytes, fields = {}, path = '/api/ImportCatalogs()', method = 'POST') {
  const body = new FormData();
  if (bytes) body.set('importFile', new Blob([bytes]), 'Größen.zip');
  for (const [name, value] of Object.entries(fields)) body.set(name, value);
  const response = await fetch(api.url + path, { method, headers: api.headers, body });
  return { status: response.status, body: await response.json() };
}

async function download(path, body, method = 'POST') {
  const headers = { ...owner.headers, 'Content-Type': 'application/json' };
  const response = await fetch(engine.url + path, { method, headers, body: JSON.stringify(body) });
  return { headers: response.headers, bytes: new Uint8Array(await response.arrayBuffer()) };
}

async function finished({ body }) {
  expect(body).toMatchObject({ ResponseCode: 'Ok' });
  const { TaskId } = body;
  const check = async () => (await owner.send('GET', `/api/CheckCommandStatus(taskId=${TaskId})`)).body;
  await expect.poll(async () => (await check()).IsCompleted, { timeout: 60_000 }).toBe(true);
  return check();
}

const keys = (command) => command.Messages.map(({ CommerceTermKey }) => CommerceTermKey);
const refusal = ({ status, body }) => [status, keys(body)[0]];
const find = (id, which) => engine.store.entities.find(`Entity-SellableItem-${id}`, which);

test('an import is a task that publishes, clears nothing, and can be asked about on any engine', async () => {
  const fields = { mode: 'Replace', batchSize: '900', errorThreshold: '10' };
  const started = await upload(owner, items(item('jug', { Published: false })), fields);
  const { TaskId } = started.body;
  expect(started.body).toMatchObject({ ResponseCode: 'Ok', TaskId: expect.any(Number), IsFaulted: false });
  const command = await finished(started);
  expect(command).toMatchObject({ ResponseCode: 'Ok', Status: 'RanToCompletion', IsFaulted: false, IsCanceled: false });
  expect(keys(command)).toEqual(['Tally', 'NothingIsCleared', 'OneBatch', 'NoErrorThreshold']);
  expect([(await find('jug', 'live')).Name, (await find('pot', 'live')).Name]).toEqual(['jug', 'pot']);
  expect(JSON.stringify(await owner.view('', 'JobsDashboard'))).toContain('Größen.zip');

  const other = await startEngine({ data: engine.data });
  const api = new Api(other.url, owner.headers);
  const calls = [
    '(taskId=#)',
    "(TaskId='#')",
    '%28taskId%3D#%29',
    '(#)',
    '?taskId=#',
    '()?taskid=#',
    '(taskId=@a)?@a=#',
  ];
  for (const call of calls)
    expect((await api.send('GET', `/CommerceOps/CheckCommandStatus${call.replace('#', TaskId)}`)).body).toEqual(
      command,
    );
  expect(refusal(await api.send('POST', '/api/ImportLocalCatalogs()', {}))).toEqual([403, 'NoImportFolder']);
  await other.stop();
  expect(refusal(await owner.send('GET', '/api/CheckCommandStatus(taskId=0)'))).toEqual([404, 'UnknownTask']);
  expect(refusal(await owner.send('GET', '/api/CheckCommandStatus()'))).toEqual([400, 'NoTaskId']);
});

test('who may not approve imports only drafts, whatever the archive says', async () => {
  expect(refusal(await upload(editor, items(item('urn'))))).toEqual([403, 'MayNotPublish']);
  const started = await upload(editor, items(item('urn')), { publish: 'False' }, '/commerceops/ImportCatalogs', 'PUT');
  expect(keys(await finished(started))).toEqual(['Tally', 'LeftAsDrafts']);
  expect([(await find('urn', 'latest')).Published, await find('urn', 'live')]).toEqual([false, undefined]);
});

test('an archive with one bad record faults the task, and stores nothing', async () => {
  const archive = items(item('good'), item('bad', { EntityVersion: 'x' }));
  const command = await finished(await upload(owner, archive, { errorThreshold: '10' }));
  expect(command).toMatchObject({ ResponseCode: 'Error', Status: 'Faulted', IsFaulted: true });
  expect(command.Messages[0].Text).toContain('SellableItem.1.json, record 2');
  expect(await find('good', 'latest')).toBeUndefined();
});

test('a task that waits for its queue can be cancelled', async () => {
  await inTransaction(engine.ctx, async ({ store }) => {
    await store.runs.add({ id: 'busy', job: 'Other', queue: 'catalog', userName: '', request: {} }, new Date());
    await store.runs.begin('busy', new Date(), new Date(Date.now() + 600_000));
  });
  const started = await upload(owner, items(item('late')));
  expect(started.body).toMatchObject({ Status: 'WaitingForActivation', IsCompleted: false });
  await cancelRun(engine.ctx, `task-${started.body.TaskId}`);
  await engine.store.runs.end('busy', 'done', new Date());
  expect(await finished(started)).toMatchObject({ Status: 'Canceled', IsCanceled: true, IsFaulted: false });
});

test('a bad request starts no task', async () => {
  const good = zip(shop());
  const cutShort = owner.with({ 'Content-Type': 'multipart/form-data; boundary=x' });
  const answers = [
    await upload(owner, stock),
    await upload(owner, good, {}, '/api/ImportInventorySets()'),
    await upload(owner, 'text'),
    await upload(owner),
    await upload(owner, good, { mode: 'merge' }),
    await upload(owner, good, { batchSize: 'many' }),
    await owner.send('POST', '/api/ImportCatalogs()', {}),
    await cutShort.send(
      'POST',
      '/api/ImportCatalogs()',
      '--x\r\nContent-Disposition: form-data; name="importFile"; filename="a"\r\n\r\nPK',
    ),
  ];
  expect(answers.map(refusal)).toEqual(
    [
      'inventory',
      'catalog',
      'NotAZip',
      'NoFile',
      'UnknownValue',
      'InvalidOrMissingPropertyValue',
      'BodyNotAForm',
      'BadRequest',
    ].map((key) => [400, key]),
  );
  expect((await upload(owner, good, {}, '/api/DoAction()')).status).toBe(415);
});

test('sign-in, roles, environment and size are checked before any of the body is sent', async () => {
  const statusOf = (api, length = 1000) =>
    new Promise((resolve, reject) => {
      const headers = { ...api.headers, 'Content-Type': 'multipart/form-data; boundary=x', 'Content-Length': length };
      const sending = request(`${engine.url}/api/ImportCatalogs()`, { method: 'POST', headers }, ({ statusCode }) => {
        resolve(statusCode);
        sending.destroy();
      });
      sending.on('error', reject).flushHeaders();
    });
  const [pricer, shops] = [await engine.as('pia', 'Pricer'), owner.with({ Environment: 'Shops' })];
  const statuses = [statusOf(new Api(engine.url)), statusOf(pricer), statusOf(shops), statusOf(owner, 300 * 2 ** 20)];
  expect(await Promise.all(statuses)).toEqual([401, 403, 403, 413]);
  for (const api of [pricer, shops]) expect((await api.send('POST', '/api/ExportCatalogs()', {})).status).toBe(403);
  expect((await pricer.send('GET', '/api/CheckCommandStatus(taskId=1)')).status).toBe(403);
});

test('a local import takes only files inside the import folder, and inventory comes out again', async () => {
  for (const folder of [root, importFolder]) writeFileSync(join(folder, 'stock.zip'), stock);
  symlinkSync(join(root, 'stock.zip'), join(importFolder, 'link.zip'));
  const send = (importFilePath) =>
    editor.send('PUT', '/api/ImportLocalInventorySets()', { importFilePath, batchSize: 9 });
  for (const path of ['../stock.zip', join(root, 'stock.zip'), 'link.zip', 'absent.zip'])
    expect(refusal(await send(path))).toEqual([400, 'NotInImportFolder']);
  expect((await finished(await send(join(importFolder, 'stock.zip')))).Status).toBe('RanToCompletion');
  const { bytes } = await download('/commerceops/ExportInventorySets', { maximumItemsPerFile: 200 }, 'PUT');
  expect(recordsIn(bytes, 'InventorySet')).toMatchObject([{ Name: 'Depot' }]);
});

test('an export follows fileName, maximumItemsPerFile and excludeInventory', async () => {
  const Components = components({ $type: plugin('InventoryComponent', 'Inventory'), Id: 'stock' });
  await importArchive(engine.ctx, items(item('tin', { Components })));
  const body = { fileName: 'C:\\out\\shop.zip', mode: 'full', maximumItemsPerFile: '1' };
  const { headers, bytes } = await download('/api/ExportCatalogs()', body);
  expect(headers.get('Content-Disposition')).toContain('filename="shop.zip"');
  const entries = Object.keys(unzipSync(bytes)).filter((name) => name.startsWith('SellableItem'));
  expect(entries).toHaveLength(recordsIn(bytes, 'SellableItem').length);
  const without = await download('/api/ExportCatalogs()', { excludeInventory: true });
  const namesStock = (archive) => JSON.stringify(recordsIn(archive, 'SellableItem')).includes('InventoryComponent');
  expect([bytes, without.bytes].map(namesStock)).toEqual([true, false]);
  expect((await owner.send('POST', '/api/ExportCatalogs()', { maximumItemsPerFile: 0 })).status).toBe(400);
});

test('pages are served during an import, and stopping it stores nothing', async () => {
  async function progress(phase) {
    if (phase === 'saving') throw new Error(`Stopped beside ${(await editor.view(POT)).EntityId}`);
  }
  await expect(importArchive(engine.ctx, items(item('half')), { progress })).rejects.toThrow(POT);
  expect(await find('half', 'latest')).toBeUndefined();
});

test('others save during an export, which still shows one moment', async () => {
  const progress = async (_, done) => done === 1 && (await editor.run(CUP, 'EditSellableItem', { Brand: 'Later' }));
  const { bytes } = await exportArchive(engine.ctx, { progress });
  expect(recordsIn(bytes, 'SellableItem').filter(({ Id }) => Id === CUP)).toMatchObject([{ Brand: '' }]);
  expect((await find('cup', 'latest')).Brand).toBe('Later');
});
