import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import fastifyStatic from '@fastify/static';
import { Terms } from '../../src/engine/core/terms.ts';
import { baseServer } from '../../src/engine/http/server.ts';
import { shellRoutes } from '../../src/engine/http/shell-routes.ts';
import { packRows } from '../../src/protocol/packed-rows.ts';
import Fastify from 'fastify';
import { FIELDS, formView, LISTS, listView, recordView, toolsView } from './shell-data.ts';

const SOURCE = fileURLToPath(new URL('react-admin', import.meta.url));

/** Installs once per package.json, outside the checkout, and gives the folder of a production build. */
function buildReactAdmin() {
  const hash = createHash('sha256')
    .update(readFileSync(join(SOURCE, 'package.json')))
    .digest('hex');
  const cwd = join(tmpdir(), `endcap-react-admin-${hash.slice(0, 12)}`);
  const run = (command) => execSync(command, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  cpSync(SOURCE, cwd, { recursive: true });
  writeFileSync(join(cwd, 'fields.json'), JSON.stringify(FIELDS));
  if (!existsSync(join(cwd, 'installed'))) {
    console.log(`Installing react-admin in ${cwd}`);
    run('npm install --no-package-lock --no-audit --no-fund');
    writeFileSync(join(cwd, 'installed'), '');
  }
  run('npx vite build --logLevel error');
  const assets = join(cwd, 'dist/assets');
  for (const file of readdirSync(assets).map((name) => join(assets, name)))
    writeFileSync(`${file}.gz`, gzipSync(readFileSync(file), { level: 9 }));
  return join(cwd, 'dist');
}

const bytes = (json) => Buffer.from(JSON.stringify(json));
const answer = (reply, body) => reply.type('application/json').send(body);

/** Holds back the long list, so that its clock starts on a page that has nothing else to do. */
function gate() {
  let arrive;
  return {
    wait: () => new Promise((release) => arrive(release)),
    /** Resolves, when the next request is there, with the function that lets it through. */
    next: () => new Promise((resolve) => (arrive = resolve)),
  };
}

async function listen(app, longList) {
  app.get('/blank', (_, reply) => reply.type('text/html').send('<link rel="icon" href="data:,">'));
  const url = await app.listen({ host: '127.0.0.1', port: 0 });
  return { url, longList, close: () => app.close() };
}

export async function serveReactAdmin() {
  const [app, longList] = [Fastify({ forceCloseConnections: true }), gate()];
  await app.register(fastifyStatic, { root: buildReactAdmin(), preCompressed: true });
  for (const [name, list] of Object.entries(LISTS)) {
    const body = bytes(list);
    app.get(`/api/${name}`, async (_, reply) => {
      if (name === 'archive') await longList.wait();
      return answer(reply.header('Content-Range', `${name} 0-${list.length - 1}/${list.length}`), body);
    });
  }
  const first = bytes(LISTS.products[0]);
  app.get('/api/products/1', (_, reply) => answer(reply, first));
  return listen(app, longList);
}

/** The shell as the engine serves it, to someone who is signed in. A stock engine does not pack its rows. */
export async function serveEndcap({ isStock = false } = {}) {
  const terms = new Terms();
  const [app, longList] = [baseServer(terms), gate()];
  await shellRoutes(app, terms, { EngineUri: '', SignIn: 'local', Dialect: '10' });
  const reads = {
    '/auth/session': { userName: 'Kim', hasAccounts: true, demoAccounts: [] },
    '/api/GetNavigationView()': toolsView(...Object.keys(LISTS)),
    '/api/GetEnvironmentsView()': toolsView('Authoring'),
    '/api/GetLanguagesView()': toolsView('en'),
  };
  for (const [path, json] of Object.entries(reads)) {
    const body = bytes(json);
    app.get(path, (_, reply) => answer(reply, body));
  }
  const wire = (view) => bytes(isStock ? view : packRows(view));
  const views = { products: wire(listView('products')), archive: wire(listView('archive')), Details: wire(formView()) };
  app.post('/api/GetEntityView()', async ({ body: { viewName, entityId } }, reply) => {
    if (viewName === 'archive') await longList.wait();
    return answer(reply, views[viewName] ?? wire(recordView(entityId)));
  });
  return listen(app, longList);
}
