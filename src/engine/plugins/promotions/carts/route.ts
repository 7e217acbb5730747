import { Refusal, refuse, type Route, stringifyExactJson } from '../../../core/index.ts';
import { AUTHORS } from '../model.ts';
import { answerOf } from './answer.ts';
import { readCartRequest } from './request.ts';
import { runCart } from './run.ts';

/** The calculation for scripts. It stores nothing. */
export const calculateRoute: Route = {
  method: 'POST',
  path: '/api/CalculateCart()',
  roles: AUTHORS,
  maxBodyBytes: 1024 * 1024,
  async handle(ctx, { body }) {
    const request = readCartRequest(body);
    if (request.withDrafts && ctx.audience === 'live') throw refuse('forbidden', 'promotions.errors.NoDraftsHere');
    const run = await runCart(ctx, request);
    if (run.problems.length > 0) throw new Refusal('invalid', run.problems);
    const json = stringifyExactJson(await answerOf(ctx, run, request.explain));
    return { bytes: Buffer.from(json), contentType: 'application/json; charset=utf-8' };
  },
};
