// A stand-in for a stock Commerce Engine, written from the protocol notes alone. It must import nothing from src/.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { asset } from './assets.ts';
import { seed } from './content/index.ts';
import { matches, statusPage, type Fault, type Match } from './faults.ts';
import { applyCors, createGate } from './gate.ts';
import { listen, plainText, readBody, type Reply } from './http.ts';
import { createRouter } from './routes.ts';
import type { EngineOptions, LoggedRequest } from './types.ts';

export { ENVIRONMENTS, SHOP } from './tools-views.ts';
export type StockEngine = Awaited<ReturnType<typeof startStockEngine>>;

export async function startStockEngine(options: EngineOptions) {
  const server = createServer();
  const { url, close } = await listen(server);
  const origins = new Set(options.allowedOrigins?.map((origin) => origin.toLowerCase()));
  const requests: LoggedRequest[] = [];
  const faults: { match: Match; how: Fault }[] = [];
  const state = seed(url);
  const gate = createGate(options);
  const route = createRouter(options, state, url);

  async function answer(incoming: IncomingMessage, response: ServerResponse): Promise<Reply | 'drop' | 'hang'> {
    const { method = '', url: path = '', headers } = incoming;
    const request = { method, path, headers, body: await readBody(incoming) };
    requests.push(request);
    applyCors(request, response, origins);
    if (method === 'OPTIONS') return { status: 204 };

    const index = faults.findIndex(({ match }) => matches(match, request));
    const fault = index < 0 ? {} : faults.splice(index, 1)[0]!.how;
    if (fault.delay) await sleep(fault.delay);
    if (fault.hang) return 'hang';
    if (fault.drop === 'before') return 'drop';
    if (fault.status) return statusPage(fault.status, fault.body);

    const reply = asset(path) ?? (await gate(request, response)) ?? route(request);
    return fault.drop === 'after' ? 'drop' : reply;
  }

  server.on('request', async (incoming, response) => {
    const reply = await answer(incoming, response).catch((error) => plainText(500, `Stand-in failed: ${error.stack}`));
    if (reply === 'hang') return;
    if (reply === 'drop') return void response.destroy();
    // Browsers silently resend a request that dies on a reused connection, which would hide a drop.
    response.setHeader('Connection', 'close');
    if (reply.type) response.setHeader('Content-Type', `${reply.type}; charset=utf-8`);
    response.writeHead(reply.status).end(reply.body);
  });

  return {
    url,
    requests,
    state,
    close,
    allowOrigin: (origin: string) => void origins.add(origin.toLowerCase()),
    /** Applies `how` once, to the next request that matches. */
    failNext: (match: Match, how: Fault) => void faults.push({ match, how }),
    reset() {
      Object.assign(state, seed(url));
      requests.length = 0;
      faults.length = 0;
    },
  };
}
