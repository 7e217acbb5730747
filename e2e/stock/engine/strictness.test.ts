import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CLIENT_ID, startIdentity } from '../identity.ts';
import { startStaticHost } from '../static-host.ts';
import { startStockEngine, SHOP } from './index.ts';
import { read, write } from './json.ts';

const HEADERS = {
  'Content-Type': 'application/json',
  Environment: 'HabitatAuthoring',
  ShopName: SHOP,
  Language: 'en',
  Currency: 'USD',
};
const VOCABULARY = 'Entity-Vocabulary-All';

async function closing(starting) {
  const server = await starting;
  onTestFinished(server.close);
  return server;
}

async function start(dialect, options = {}) {
  const engine = await closing(startStockEngine({ dialect, ...options }));
  const method = dialect === '9' ? 'PUT' : 'POST';
  const call = (verb, path, body, headers = {}) =>
    fetch(engine.url + path, { method: verb, body, headers: { ...HEADERS, ...headers } });
  const get = (headers = {}) => call('GET', '/api/GetNavigationView()', undefined, headers);
  const view = async (entityId, viewName, forAction = '', itemId = '', headers = {}) =>
    read(
      await (
        await call(method, '/api/GetEntityView()', write({ entityId, viewName, forAction, itemId }), headers)
      ).text(),
    );
  const send = (text) =>
    dialect === '9'
      ? call(method, '/api/DoUxAction()', text)
      : call(method, '/api/DoAction()', `{"entityView":${text}}`);
  const submit = async (form) => read(await (await send(write(form))).text());
  return { engine, method, call, get, view, send, submit };
}

describe.each(['9', '10'])('dialect %s', (dialect) => {
  test('refuses the other dialect and wrong headers', async () => {
    const { call, get, view, method } = await start(dialect);
    const form = await view(VOCABULARY, 'Details', 'EditVocabulary');
    const old = dialect === '9';
    expect((await call(old ? 'POST' : 'PUT', '/api/GetEntityView()', '{}')).status).toBe(old ? 405 : 404);
    expect((await call(method, '/api/DoUxAction()', write(old ? { entityView: form } : form))).status).toBe(400);
    for (const wrong of [{ Currency: '' }, { ShopName: 'Other' }, { Environment: 'Other' }])
      expect((await get(wrong)).ok).toBe(false);
  });

  test('takes a form back only as it was sent, and only once', async () => {
    const { engine, view, send, submit } = await start(dialect);
    const form = await view(VOCABULARY, 'Details', 'EditVocabulary');
    const text = write(form);
    for (const damaged of [
      write({ ...form, ChildViews: [] }),
      write({ ...form, '@odata.type': undefined }),
      write({ ...form, ActionResult: undefined }),
      text.replace(',"RuleSet":null', ''),
      text.replace('"Value":"12"', '"Value":12'),
      JSON.stringify(JSON.parse(text)),
    ]) {
      expect((await send(damaged)).status).toBe(400);
    }
    const before = { ...engine.state.entities[VOCABULARY].values };
    expect((await submit(form)).ResponseCode).toBe('Ok');
    expect(engine.state.entities[VOCABULARY].values).toEqual(before);
    expect((await submit(form)).Messages[0].CommerceTermKey).toBe('OptimisticConcurrencyFailure');
  });

  test('takes new grid rows only where allowed and typed', async () => {
    const { view, submit } = await start(dialect);
    const grown = (form, more = {}) => {
      const [first] = form.ChildViews;
      const Properties = first.Properties.map((cell) => ({ ...cell, Value: '9' }));
      return { ...form, ChildViews: [...form.ChildViews, { ...first, Properties, ...more }] };
    };
    const prices = await view('Entity-PriceCard-Garden-Tools', 'PriceRow', 'EditCurrency');
    expect(await submit(grown(prices, { '@odata.type': undefined }))).toHaveProperty('error');
    expect(await submit(grown(await view(VOCABULARY, 'Cells', 'EditVocabularyGrid')))).toHaveProperty('error');
    expect((await submit(grown(prices))).ResponseCode).toBe('Ok');
  });

  test('can run every action it offers to the end', async () => {
    const { engine, get, view, submit } = await start(dialect);
    const within = (parent) => [parent, ...(parent.ChildViews ?? []).flatMap(within)];
    const dashboards = (await (await get()).json()).ChildViews.map(({ Name }) => ['', Name]);
    const ids = [
      'Catalog-Garden',
      'SellableItem-Shovel',
      'Order-1002',
      'Customer-Fernhollow',
      'Promotion-Garden-Spring',
      'PriceCard-Garden-Tools',
      'Vocabulary-All',
      'Hostile-All',
    ];
    for (const [id, name] of [...dashboards, ...ids.map((each) => [`Entity-${each}`, 'Master'])]) {
      for (const owner of within(await view(id, name))) {
        for (const offered of owner.Policies?.flatMap((policy) => policy.Actions ?? []) ?? []) {
          if (offered.UiHint || !offered.IsEnabled || /^(Paginate|Refuse)/.test(offered.Name)) continue;
          engine.reset();
          const first = offered.Policies[0]?.FirstStep ?? offered;
          let form = await view(id, first.EntityView ?? '', first.Name, owner.ChildViews?.[0]?.ItemId);
          if (form.UiHint === 'MediaPicker') form.ItemId = 'a1000000-0000-4000-8000-000000000002';
          while (form) {
            for (const field of form.Properties ?? [])
              if (field.IsRequired) field.Value ||= field.Policies[0]?.List?.[0].Name ?? '2';
            const result = await submit(form);
            expect(result, offered.Name).toMatchObject({ ResponseCode: 'Ok' });
            form = result.Models.find((model) => model['@odata.type'].endsWith('.EntityView'));
          }
          expect(engine.state.applied, offered.Name).toHaveLength(1);
        }
      }
    }
  });

  test('pages, searches, selects versions and polls tasks', async () => {
    const { call, view, submit } = await start(dialect);
    const [catalogs, box] = (await view('', 'MerchandisingDashboard')).ChildViews;
    const set = (form, name, value) => (form.Properties.find(({ Name }) => Name === name).Value = value);
    set(catalogs, 'Skip', '20');
    expect((await submit({ ...catalogs, ChildViews: [] })).Models[0].ChildViews).toHaveLength(3);
    set(box, 'Term', 'shov*');
    expect((await submit({ ...box, Action: 'Search' })).Models[0].ChildViews).toHaveLength(2);
    expect((await view('Entity-SellableItem-Shovel', 'Master', '', '', { EntityVersion: '1' })).DisplayName).toBe(
      'Iron Shovel',
    );
    const { TaskId } = await submit(await view('', '', 'RebuildLockedIndex'));
    const poll = (root) => call('GET', `/${root}/CheckCommandStatus(taskId=${TaskId})`);
    expect((await poll('api')).status).toBe(dialect === '9' ? 404 : 200);
    await poll('commerceops');
    await poll('commerceops');
    expect((await (await poll('commerceops')).json()).IsFaulted).toBe(true);
  });
});

test('admits only allowed origins and the decoded anti-forgery value', async () => {
  const { engine, call, get } = await start('10', { antiForgery: true });
  const allowed = async () => (await get({ Origin: engine.url })).headers.get('access-control-allow-origin');
  expect(await allowed()).toBeNull();
  engine.allowOrigin(engine.url);
  expect(await allowed()).toBe(engine.url);
  const Cookie = (await get()).headers.get('set-cookie').split(';')[0];
  const body = write({ entityId: '', viewName: 'OrdersDashboard', forAction: '' });
  const status = async (token) =>
    (await call('POST', '/api/GetEntityView()', body, { Cookie, 'X-XSRF-TOKEN': token })).status;
  const encoded = Cookie.split('=')[1];
  expect([await status(''), await status(encoded), await status(decodeURIComponent(encoded))]).toEqual([400, 400, 200]);
});

test.each([
  ['before', 0],
  ['after', 1],
])('drops a connection %s applying', async (drop, applied) => {
  const { engine, view, submit } = await start('10');
  engine.failNext('DoAction', { drop });
  await expect(submit(await view('', '', 'ClearCache'))).rejects.toThrow();
  expect(engine.state.applied).toHaveLength(applied);
});

test.each(['implicit', 'code'])('the %s flow issues tokens that the engine judges by role', async (flow) => {
  const { get: open, engine: app } = await start('10');
  const identity = await closing(startIdentity({ redirectUris: [app.url], flow }));
  const { get } = await start('10', { issuer: identity.url });
  const code_verifier = 'v'.repeat(43);
  const client = { client_id: CLIENT_ID, redirect_uri: app.url };
  const pkce = {
    code_challenge: createHash('sha256').update(code_verifier).digest('base64url'),
    code_challenge_method: 'S256',
  };
  const query = {
    ...client,
    scope: 'openid EngineAPI',
    nonce: 'n',
    ...(flow === 'code' ? { response_type: 'code', ...pkce } : { response_type: 'id_token token' }),
  };
  const jar = new Map();

  async function authorize(user, more = {}) {
    let next = new URL(`${identity.url}/connect/authorize?${new URLSearchParams({ ...query, ...more })}`);
    while (next.origin === identity.url) {
      const login = next.pathname.startsWith('/login/') && { method: 'POST', body: new URLSearchParams({ user }) };
      const response = await fetch(next, {
        redirect: 'manual',
        headers: { Cookie: [...jar.values()].join('; ') },
        ...login,
      });
      for (const cookie of response.headers.getSetCookie()) jar.set(cookie.split('=')[0], cookie.split(';')[0]);
      expect(response.status, await response.text()).toBe(303);
      next = new URL(response.headers.get('location'), next);
    }
    const answer = Object.fromEntries(new URLSearchParams(next.hash.slice(1) || next.search));
    if (!answer.code) return answer;
    const body = new URLSearchParams({ ...client, grant_type: 'authorization_code', code: answer.code, code_verifier });
    return (
      await fetch(`${identity.url}/connect/token`, { method: 'POST', body, headers: { Origin: app.url } })
    ).json();
  }
  const status = async (token) => (await get({ Authorization: `Bearer ${token}` })).status;

  expect([(await open()).status, (await get()).status]).toEqual([200, 401]);
  for (const [user, expected] of Object.entries({ clerk: 200, second: 200, guest: 403 })) {
    const tokens = await authorize(user);
    expect([await status(tokens.access_token), await status(tokens.id_token)]).toEqual([expected, 401]);
    expect(await status((await authorize('', { prompt: 'none' })).access_token)).toBe(expected);
    identity.endSessions();
    expect((await authorize('', { prompt: 'none' })).error).toBe('login_required');
  }
  await expect(authorize('clerk', { redirect_uri: `${app.url}/` })).rejects.toThrow('invalid_redirect_uri');
  if (flow === 'code')
    expect((await authorize('clerk', { code_challenge: '', code_challenge_method: '' })).error).toBe('invalid_request');
});

test('the static host falls back to the index and serves a changeable config', async () => {
  const root = mkdtempSync(join(tmpdir(), 'static-host-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'index.html'), 'index');
  const host = await closing(startStaticHost({ root, subPath: '/tools', config: {} }));
  host.config = { ShopName: 'Other' };
  const text = async (path) => (await fetch(host.origin + path)).text();
  expect(await text('/tools/entityView/Orders')).toBe('index');
  expect(await text('/tools/assets/config.json')).toBe('{"ShopName":"Other"}');
  expect([await text('/tools/missing.js'), await text('/elsewhere')]).toEqual(['Not found', 'Not found']);
});
