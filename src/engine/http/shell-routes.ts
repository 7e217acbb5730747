import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import type { Config } from '../../protocol/client/config.ts';
import { refuse } from '../core/refusal.ts';
import { SHELL_TEXTS, type Terms } from '../core/terms.ts';
import { rendererRoutes } from './renderer-routes.ts';

const BUILT_SHELL = fileURLToPath(new URL('../../../dist/shell', import.meta.url));

/** Files that the shell would have to wait for before it can ask for anything else. It is data, and never runs. */
function inlined(files: Record<string, unknown>): string {
  const json = JSON.stringify(files).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="inlined-files">${json}</script>`;
}

/** The built shell, its run-time configuration and its texts. */
export async function shellRoutes(
  app: FastifyInstance,
  terms: Terms,
  config: Partial<Config>,
  rendererFiles: readonly string[] = [],
): Promise<void> {
  const Renderers = [...(config.Renderers ?? []), ...rendererRoutes(app, rendererFiles)];
  const served = { ...config, ...(Renderers.length > 0 && { Renderers }) };
  app.get('/assets/config.json', () => served);
  app.get('/locales/index.json', () => terms.shellLocales());
  app.get<{ Params: { tag: string } }>(`/locales/:tag/${SHELL_TEXTS}`, (request, reply) => {
    const tag = terms.shellLocales().find((known) => known === request.params.tag);
    return tag
      ? reply.type('application/json').send(readFileSync(join(terms.directory, tag, SHELL_TEXTS)))
      : reply.callNotFound();
  });

  await app.register(fastifyStatic, {
    root: BUILT_SHELL,
    index: false,
    preCompressed: true,
    cacheControl: false,
    // The names of built files hold a hash of their content.
    setHeaders: (response, path) =>
      void response.setHeader(
        'Cache-Control',
        /[\\/]assets[\\/]/.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache',
      ),
  });

  for (const url of ['/', '/entityView/*']) {
    app.get(url, (_, reply) => {
      const page = join(BUILT_SHELL, 'index.html');
      if (!existsSync(page)) throw refuse('notFound', 'messages.ShellNotBuilt');
      const files = inlined({ 'assets/config.json': served, 'locales/index.json': terms.shellLocales() });
      const html = readFileSync(page, 'utf8').replace('<head>', '<head><base href="/">');
      return reply.type('text/html').send(html.replace('</head>', () => `${files}</head>`));
    });
  }
}
