import { setTimeout as pause } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { localeOf, type Services } from '../core/context.ts';
import { FAILURE_TERMS } from '../core/faults.ts';
import { type DatabaseFailure, databaseFailure } from '../store/failures.ts';
import type { Store } from '../store/store.ts';
import { contextOptions } from './request.ts';

const LONGEST_CHECK = 3000;

/** Stores and removes a job of a kind that nothing runs. It is large enough to need new pages. */
async function tryWriting({ jobs }: Store): Promise<void> {
  const key = 'health-check';
  await jobs.put({ key, kind: key, dueAt: '9999-12-31T00:00:00.000Z', payload: { filler: '-'.repeat(2 ** 16) } });
  await jobs.remove(key);
}

/** `/healthz` reads. After the database has failed a request it also writes, until that works again. */
export function healthRoute(app: FastifyInstance, { store, terms }: Services): void {
  let lastFailure: DatabaseFailure | undefined;
  let checking: Promise<DatabaseFailure | undefined> | undefined;

  async function check(): Promise<DatabaseFailure | undefined> {
    try {
      await store.ping();
      if (lastFailure) await tryWriting(store);
      return (lastFailure = undefined);
    } catch (error) {
      const failure = databaseFailure(error);
      if (!failure) throw error;
      return failure;
    }
  }

  app.addHook('onError', (_, __, error, done) => {
    const failure = databaseFailure(error);
    if (failure) lastFailure = failure === 'uncertain' ? 'unreachable' : failure;
    done();
  });

  app.get('/healthz', async (request, reply) => {
    checking ??= check().finally(() => (checking = undefined));
    const late = pause<DatabaseFailure>(LONGEST_CHECK, lastFailure ?? 'unreachable', { ref: false });
    const cause = await Promise.race([checking, late]);
    if (!cause) return { status: 'ok' };
    const t = terms.translator(localeOf(contextOptions(request)));
    return reply.status(503).send({ status: 'unavailable', cause, message: t(FAILURE_TERMS[cause]) });
  });
}
