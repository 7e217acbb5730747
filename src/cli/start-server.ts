import type { FastifyInstance } from 'fastify';
import type { Engine } from '../engine/core/engine.ts';
import { type Context, refuse } from '../engine/core/index.ts';
import { startJobs } from '../engine/core/jobs.ts';
import { startRunner } from '../engine/core/runs/runner.ts';
import { isLoopback } from '../engine/http/loopback.ts';
import { createServer } from '../engine/http/server.ts';
import { assembleEngine, type AssemblyOptions } from './assemble.ts';
import { drainer } from './shutdown.ts';

export interface Address {
  host?: string;
  /** 0 takes any free port. */
  port?: number;
}

export interface ServerOptions extends AssemblyOptions, Address {
  demo?: boolean;
  /** With `demo`, false gives the demo accounts without the demo catalog. */
  seed?: boolean;
}

export interface RunningServer {
  url: string;
  engine: Engine;
  close(): Promise<void>;
}

export const DEFAULT_ADDRESS = { host: '127.0.0.1', port: 4200 };

export async function listen(
  app: FastifyInstance,
  { host = DEFAULT_ADDRESS.host, port = DEFAULT_ADDRESS.port }: Address,
): Promise<string> {
  try {
    return await app.listen({ host, port });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw refuse('failed', code === 'EADDRINUSE' ? 'cli.PortInUse' : 'cli.CannotListen', {
      address: `${host}:${port}`,
      reason: message,
    });
  }
}

/** The server's own routes are known only to it, so a plugin that takes one is found out here. */
function routeClash({ services }: Engine, error: unknown): Error | undefined {
  const [, method, path = ''] = /Method '(\w+)' already declared for route '(.*?)'/.exec(String(error)) ?? [];
  const plugin = services.registry.plugins.find(({ routes }) =>
    routes?.some((route) => route.path.toLowerCase() === path.toLowerCase()),
  );
  const values = { name: `${method} ${path}`, first: 'core', second: plugin?.name ?? '' };
  return plugin && refuse('failed', 'startUp.clash.route', values);
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { demo = false, seed = true, host = DEFAULT_ADDRESS.host } = options;
  if (demo && !isLoopback(host)) throw refuse('failed', 'messages.DemoNeedsLoopback', { host });

  const engine = await assembleEngine({ ...options, demoData: demo && seed });
  const app = await createServer(engine, { demo }).catch(async (error: unknown) => {
    await engine.services.store.close();
    throw routeClash(engine, error) ?? error;
  });
  const newContext = (): Promise<Context> => engine.systemContext();
  const { registry, store, log } = engine.services;
  const stoppers = [
    drainer(app),
    startJobs(newContext, log),
    startRunner(registry.all('backgroundJobs'), newContext, log),
  ];
  let closing: Promise<void> | undefined;
  // All at once, since a request may be waiting for a run's transaction.
  const close = (): Promise<void> =>
    (closing ??= Promise.all(stoppers.map((stop) => stop())).then(() => store.close()));
  try {
    return { url: await listen(app, options), engine, close };
  } catch (error) {
    await close();
    throw error;
  }
}
