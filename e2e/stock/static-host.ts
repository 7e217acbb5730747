import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';
import { listen } from './engine/http.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

interface Options {
  root: string;
  subPath?: string;
  /** A string is served as it is; without a config the file is missing. */
  config?: object | string;
}

export type StaticHost = Awaited<ReturnType<typeof startStaticHost>>;

/** A host that knows nothing of the app. It lets everything be cached, as a careless deployment would. */
export async function startStaticHost({ root, subPath = '', config }: Options) {
  const folder = resolve(root);
  const prefix = ['', ...subPath.split('/').filter(Boolean)].join('/');

  async function find(target: string) {
    const path = decodeURIComponent(target.split('?')[0]!);
    if (!`${path}/`.startsWith(`${prefix}/`)) return undefined;
    const relative = path.slice(prefix.length);
    if (relative === '/assets/config.json') {
      const body = typeof host.config === 'object' ? JSON.stringify(host.config) : host.config;
      return body === undefined ? undefined : { extension: '.json', body };
    }
    const file = join(folder, relative);
    if (!(file + sep).startsWith(folder + sep)) return undefined;
    const extension = extname(relative);
    const body = await readFile(file).catch(() => undefined);
    if (body) return { extension, body };
    return extension ? undefined : { extension: '.html', body: await readFile(join(folder, 'index.html')) };
  }

  const { url: origin, close } = await listen(
    createServer(async ({ url = '' }, response) => {
      host.requests.push(url);
      const found = await find(url).catch(() => undefined);
      if (!found) return void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
      const type = TYPES[found.extension] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'public, max-age=31536000' }).end(found.body);
    }),
  );
  const host = { origin, url: origin + prefix, config, requests: [] as string[], close };
  return host;
}
