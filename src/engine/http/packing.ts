import type { FastifyRequest } from 'fastify';
import { isRecord } from '../../protocol/json.ts';
import { packRows, ROWS_HEADER } from '../../protocol/packed-rows.ts';
import { ODATA } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { header } from './request.ts';

const isView = (value: unknown): value is EntityView => isRecord(value) && value['@odata.type'] === ODATA.view;
const packed = (value: unknown): unknown => (isView(value) ? packRows(value) : value);

/** A view, or a command with views, in stock JSON unless the request asks for packed rows. */
export function asAskedFor(request: FastifyRequest, answer: unknown): unknown {
  if (header(request, ROWS_HEADER) !== 'packed') return answer;
  return isRecord(answer) && Array.isArray(answer.Models)
    ? { ...answer, Models: answer.Models.map(packed) }
    : packed(answer);
}
