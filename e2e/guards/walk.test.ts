import * as v from 'valibot';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ADMINISTRATOR, BUSINESS_USER } from '../../src/engine/core/access.ts';
import { stepsBefore } from '../../src/engine/core/actions/action.ts';
import { inTransaction } from '../../src/engine/core/context.ts';
import { SYSTEM_USER } from '../../src/engine/core/engine.ts';
import { Refusal } from '../../src/engine/core/refusal.ts';
import { submittedViewSchema } from '../../src/protocol/schemas.ts';
import { formsOf, pagesOf, requestFor, viewsOf } from './crawl.ts';
import { ANONYMOUS_ROUTES, EMPTY_TABLES, OPEN_TO_ANY_BUSINESS_USER, addSubjects } from './expectations.ts';
import { quietEngine } from './support.ts';

let quiet, engine, registry, users, pages, untouched;
const PLAIN = { name: 'plain', roles: [BUSINESS_USER] };
const contexts = new Map();
const UNDO = new Error('undo');

beforeAll(async () => {
  quiet = await quietEngine({ demoData: true });
  ({ engine } = quiet);
  const records = await addSubjects(engine);
  ({ registry } = engine.services);
  const roles = [...new Set(registry.all('roles'))].filter((role) => role !== BUSINESS_USER);
  users = [
    PLAIN,
    { name: 'no-role', roles: [] },
    { name: 'no-business-user', roles: roles.filter((role) => role !== ADMINISTRATOR) },
    ...roles.map((role) => ({ name: role, roles: [BUSINESS_USER, role] })),
  ];
  for (const user of users) user.headers = await quiet.headersOf(user);
  pages = [...(await pagesOf(engine, 1)), ...records];
  for (const page of pages) page.views = await viewsOf(engine, page);
  untouched = await quiet.other.revision();
});
afterAll(() => quiet.stop());

/** The rule, written out again so that the engine's own is not its judge. */
const admits = ({ roles: held }, ...needs) =>
  held.includes(ADMINISTRATOR) ||
  [[BUSINESS_USER], ...needs].every((roles) => roles.some((role) => held.includes(role)));

/** The kind of the refusal, or `done`. */
async function outcome(user, call, options?) {
  try {
    if (!options && !contexts.has(user)) contexts.set(user, engine.context(user));
    await call(options ? engine.context(user, options) : contexts.get(user));
    return 'done';
  } catch (error) {
    if (error === UNDO) return 'done';
    if (error instanceof Refusal) return error.kind;
    throw error;
  }
}

const submit = (view) => (ctx) => engine.doAction(ctx, v.parse(submittedViewSchema, view));
const undone = (call) => (ctx) => inTransaction(ctx, (inner) => call(inner).then(() => Promise.reject(UNDO)));
const viewOn = (page, Action) => ({ Action, EntityId: page.entityId, ItemId: page.itemId });

/** Tries `call` as everyone, and gives those for whom it is not as the roles say. What `mayHide` can also be not found. */
async function mistakes(label, needs, call, { closedOnly = false, mayHide = false } = {}) {
  const found = [];
  for (const user of users) {
    const isOpen = admits(user, ...needs);
    if (isOpen && closedOnly) continue;
    const result = await outcome(user, isOpen ? undone(call) : call);
    if (!isOpen && mayHide && result === 'notFound') continue;
    if ((result === 'forbidden') === isOpen) found.push(`${label}: ${result} for ${user.name}`);
  }
  return found;
}

const expectNothingWritten = async () => expect(await quiet.other.revision()).toBe(untouched);

test('there is a page of every kind to walk; a new kind needs demo data or a line in addSubjects', () => {
  const kinds = [
    ...registry.all('entityTypes').map(({ name }) => name),
    ...['partTypes', 'recordTypes', 'dashboards'].flatMap((kind) => registry.all(kind).map(({ view }) => view)),
    ...registry.all('actions').flatMap((action) => action.pages),
  ];
  expect([...new Set(kinds)].filter((kind) => !pages.some(({ page }) => page === kind))).toEqual([]);
});

test('pages, their panels and their versions open to the declared roles only', async () => {
  const found = [];
  for (const page of pages) {
    found.push(...(await mistakes(page.page, [page.roles], (ctx) => engine.getView(ctx, requestFor(page)))));
    for (const { Name: viewName } of page.views.slice(1)) {
      const read = (ctx) => engine.getView(ctx, requestFor({ ...page, viewName }));
      // Without an entity, a panel's name stands for the first dashboard that has it.
      const home = page.entityId ? page : pages.find(({ views }) => views.some(({ Name }) => Name === viewName));
      if (home === page && (await outcome(SYSTEM_USER, read)) === 'done')
        found.push(
          ...(await mistakes(`${page.page}.${viewName}`, [page.roles], read, {
            closedOnly: true,
            mayHide: !page.entityId,
          })),
        );
    }
    for (const user of page.entityId.startsWith('Entity-') ? users : []) {
      const request = { method: 'POST', url: '/api/FindEntityVersions', body: { entityId: page.entityId } };
      const { statusCode } = await quiet.app.inject({ ...request, headers: user.headers });
      if (statusCode !== (admits(user, page.roles) ? 200 : 403)) found.push(`${page.page} versions: ${user.name}`);
    }
  }
  expect(found, found.join('\n')).toEqual([]);
});

test('every action and step, as a form and as a direct submit, is closed to all but its roles', async () => {
  const found = [];
  for (const action of registry.all('actions')) {
    for (const page of pages.filter((it) => action.pages.includes(it.page))) {
      for (const { name } of [...stepsBefore(action), action]) {
        const [label, needs] = [`${name} on ${page.page}`, [action.roles, page.roles]];
        // It looks for its job among those that the user may see.
        const mayHide = name === 'RunJobNow';
        const form = (ctx) => engine.getView(ctx, { ...requestFor(page), viewName: '', forAction: name });
        found.push(...(await mistakes(`The form ${label}`, needs, form, { mayHide })));
        found.push(...(await mistakes(label, needs, submit(viewOn(page, name)), { mayHide })));
      }
    }
  }
  expect(found, found.join('\n')).toEqual([]);
  await expectNothingWritten();
});

/** A view that the query answers: its own from a page, else a bare one on the first page where it applies. */
async function sampleOf({ name }) {
  const home = pages.find(({ page }) => page === EMPTY_TABLES[name]);
  if (home) return { page: home, view: viewOn(home, name), isOwn: true };
  const own = pages.flatMap((page) => page.views.filter(({ Action }) => Action === name).map((view) => [page, view]));
  for (const [page, view] of [...own, ...pages.map((page) => [page, viewOn(page, name)])])
    if ((await outcome(SYSTEM_USER, undone(submit(view)))) !== 'notFound') return { page, view, isOwn: own.length > 0 };
}

test('queries and search scopes answer only those who may see what they read', async () => {
  const found = [];
  for (const query of registry.all('queries')) {
    const sample = await sampleOf(query);
    if (!sample) found.push(`${query.name} applies to no page`);
    else if (!OPEN_TO_ANY_BUSINESS_USER.queries.includes(query.name)) {
      const isOnPage = sample.isOwn || sample.view.EntityId || admits(PLAIN, query.roles);
      const needs = isOnPage ? [query.roles, sample.page.roles] : [query.roles];
      found.push(
        ...(await mistakes(query.name, needs, submit(sample.view), { mayHide: query.name === 'PaginateSentBack' })),
      );
    } else found.push(...(await mistakes(query.name, [], submit(sample.view))));
  }
  for (const { name: scope, roles, entityTypes } of registry.all('searchScopes')) {
    const request = { scope, term: '*', filter: '', orderBy: '', skip: '0', top: '1' };
    const needs = roles ? [roles] : entityTypes.map((type) => registry.entityType(type).roles);
    found.push(...(await mistakes(scope, needs, (ctx) => engine.search(ctx, request))));
  }
  expect(found, found.join('\n')).toEqual([]);
  await expectNothingWritten();
});

const call = ({ method, url }, headers, body?) =>
  quiet.app.inject({ method, url: url.replace(/:\w+|\*/g, 'x'), headers, body });

test('only the pinned routes answer without a sign-in, and none of the others without a role', async () => {
  const anonymous = new Set();
  for (const route of quiet.routes) {
    if ((await call(route)).statusCode !== 401) anonymous.add(`${route.method.replace('HEAD', 'GET')} ${route.url}`);
    else
      for (const user of users.slice(1, 3)) expect((await call(route, user.headers)).statusCode, route.url).toBe(403);
  }
  expect([...anonymous].sort()).toEqual(ANONYMOUS_ROUTES.toSorted());
});

test('the plugins’ routes are closed to all but their roles', async () => {
  const found = [];
  for (const { method, path: url, roles, obstacle } of registry.all('routes')) {
    for (const user of users) {
      // Roles are checked before the body is read, and a broken body spares the work behind the route.
      const json = { ...user.headers, 'content-type': 'application/json' };
      const { statusCode } = await call({ method, url }, json, method === 'GET' ? undefined : '{');
      const isOpen = admits(user, roles) && !obstacle?.(engine.context(user));
      if (statusCode >= 500 || (statusCode === 403) === isOpen) found.push(`${url}: ${statusCode} for ${user.name}`);
    }
  }
  expect(found, found.join('\n')).toEqual([]);
  await expectNothingWritten();
});

test('what is open to any business user is pinned', () => {
  const open = (list) => list.filter(({ roles }) => roles && admits(PLAIN, roles));
  expect({
    pages: open(pages).map(({ page }) => page),
    actions: open(registry.all('actions')).map(({ name }) => name),
    scopes: open(registry.all('searchScopes')).map(({ name }) => name),
    routes: open(registry.all('routes')).map(({ path }) => path),
    queries: OPEN_TO_ANY_BUSINESS_USER.queries,
  }).toEqual(OPEN_TO_ANY_BUSINESS_USER);
});

test('not even an administrator changes anything in the live-only environment', async () => {
  const live = { environment: 'Shops' };
  const actions = registry.all('actions');
  const exempt = actions.filter(({ alsoLiveOnly }) => alsoLiveOnly).map(({ name }) => name);
  expect(exempt).toEqual(['CancelRun']);
  const forms = await formsOf(
    engine,
    pages.flatMap(({ views }) => views),
  );
  const bare = actions.flatMap(({ name, pages: own }) =>
    pages.filter(({ page }) => own.includes(page)).map((page) => viewOn(page, name)),
  );
  const queries = registry.all('queries').map(({ name }) => name);
  for (const view of [...forms, ...bare].filter(({ Action }) => ![...exempt, ...queries].includes(Action)))
    expect(await outcome(SYSTEM_USER, submit(view), live), view.Action).not.toBe('done');
  for (const query of registry.all('queries')) await outcome(SYSTEM_USER, submit((await sampleOf(query)).view), live);

  const { headers } = users.find(({ name }) => name === ADMINISTRATOR);
  const image = Buffer.from('89504e470d0a1a0a', 'hex');
  const posts = registry.all('routes').filter((route) => route.method !== 'GET');
  for (const { method, path } of new Map(posts.map((route) => [route.handle, route])).values())
    await call(
      { method, url: `${path}?name=a.csv` },
      { ...headers, ...live, 'content-type': 'application/octet-stream' },
      image,
    );
  await expectNothingWritten();
});
