import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Route } from '../core/plugin.ts';
import { readForm } from './multipart.ts';
import { contextOf } from './request.ts';

function attachment(fileName: string): string {
  const bytes = Array.from(Buffer.from(fileName), (byte) => `%${byte.toString(16).padStart(2, '0')}`);
  return `attachment; filename="${fileName.replace(/[^\w .-]/g, '_')}"; filename*=UTF-8''${bytes.join('')}`;
}

export function addRoute(app: FastifyInstance, route: Route, admit: (request: FastifyRequest) => Promise<void>): void {
  app.route<{ Params: Record<string, string> }>({
    method: route.method,
    url: route.path,
    bodyLimit: route.maxBodyBytes,
    onRequest: admit,
    async handler(request, reply) {
      const query = Object.fromEntries(new URLSearchParams(request.url.split('?')[1]));
      const content = route.isMultipart ? await readForm(request) : { body: request.body };
      const answer = await route.handle(contextOf(request), { params: request.params, query, ...content });
      if ('json' in answer) return answer.json;
      if (answer.isImmutable) reply.header('Cache-Control', 'private, max-age=31536000, immutable');
      if (answer.fileName) reply.header('Content-Disposition', attachment(answer.fileName));
      // Whatever a stored file holds, opening it runs nothing.
      return reply
        .header('Content-Security-Policy', "sandbox; default-src 'none'")
        .type(answer.contentType)
        .send(Buffer.from(answer.bytes));
    },
  });
}
