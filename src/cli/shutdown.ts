import type { ServerResponse } from 'node:http';
import type { FastifyInstance } from 'fastify';
import type { Log } from '../engine/core/index.ts';

const REQUEST_GRACE = 7000;
/** Less than the ten seconds that supervisors commonly give. */
const LONGEST_SHUTDOWN = 9000;
const SIGNALS = ['SIGINT', 'SIGTERM'];

/** Gives what closes a server once its requests are answered. By itself it would wait for kept-alive connections too. */
export function drainer(app: FastifyInstance): () => Promise<void> {
  let inFlight = 0;
  let isClosing = false;
  const hangUpIfDone = (): void => {
    if (isClosing && inFlight === 0) app.server.closeAllConnections();
  };
  app.server.on('request', (_, response: ServerResponse) => {
    inFlight++;
    response.once('close', () => {
      inFlight--;
      hangUpIfDone();
    });
  });
  return async () => {
    isClosing = true;
    const cutOff = setTimeout(() => {
      app.log.warn({ requests: inFlight }, 'requests cut off');
      app.server.closeAllConnections();
    }, REQUEST_GRACE);
    // Before Fastify's own close, which would take a few turns to stop accepting.
    const drained = new Promise((resolve) => app.server.close(resolve));
    hangUpIfDone();
    await drained;
    clearTimeout(cutOff);
    await app.close();
  };
}

/** The first signal closes in order. The second meets no handler, so it ends even a process that is busy. */
export function stopOnSignal(close: () => Promise<void>, log: Log): void {
  const giveUp = (err: unknown): never => {
    log.error({ err }, 'stop failed');
    process.exit(1);
  };
  function stop(signal: string): void {
    for (const name of SIGNALS) process.off(name, stop);
    setTimeout(() => giveUp(`Still at work after ${LONGEST_SHUTDOWN / 1000} seconds`), LONGEST_SHUTDOWN);
    const closing = close();
    log.info({ signal }, 'stopping');
    closing.then(() => {
      log.info({}, 'stopped');
      // A plugin's timer or socket must not keep the process alive.
      process.exit(0);
    }, giveUp);
  }
  for (const name of SIGNALS) process.on(name, stop);
}
