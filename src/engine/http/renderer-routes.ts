import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { refuse } from '../core/refusal.ts';

/** Serves exactly the listed files, and gives their addresses. Each is read anew, so an edit needs only a reload. */
export function rendererRoutes(app: FastifyInstance, files: readonly string[]): string[] {
  const byName = new Map<string, string>();
  for (const file of files.map((path) => resolve(path))) {
    if (!/\.m?js$/.test(file) || !statSync(file, { throwIfNoEntry: false })?.isFile())
      throw refuse('failed', 'fieldKinds.NoRendererFile', { file });
    if (byName.has(basename(file))) throw refuse('failed', 'fieldKinds.RendererTwice', { name: basename(file) });
    byName.set(basename(file), file);
  }
  app.get<{ Params: { name: string } }>('/renderers/:name', async (request, reply) => {
    const file = byName.get(request.params.name);
    const code = file && (await readFile(file).catch(() => undefined));
    return code ? reply.type('text/javascript; charset=utf-8').send(code) : reply.callNotFound();
  });
  return [...byName.keys()].map((name) => `renderers/${encodeURIComponent(name)}`);
}
