import type { FastifyError, FastifyRequest } from 'fastify';
import type { RouteRequest, Upload } from '../core/plugin.ts';
import { refuse } from '../core/refusal.ts';

const LIMITS = { files: 1, fields: 20, fieldSize: 4096 };
/** Room for the fields and the boundaries, so that a file of just the limit passes. */
const FRAME_BYTES = 128 * 1024;

/** From the headers alone. */
export function requireForm({ headers, routeOptions }: FastifyRequest): void {
  if (!/^multipart\/form-data\b/i.test(headers['content-type'] ?? ''))
    throw refuse('malformed', 'messages.BodyNotAForm');
  if (Number(headers['content-length']) > routeOptions.bodyLimit + FRAME_BYTES)
    throw Object.assign(new Error('The form is too large'), { statusCode: 413 });
}

export async function readForm(request: FastifyRequest): Promise<Pick<RouteRequest, 'body' | 'upload'>> {
  const fields = new Map<string, unknown>();
  let upload: Upload | undefined;
  try {
    for await (const part of request.parts({ limits: { ...LIMITS, fileSize: request.routeOptions.bodyLimit } })) {
      if (part.type === 'file') upload = { name: part.filename ?? '', bytes: await part.toBuffer() };
      else fields.set(part.fieldname, part.value);
    }
  } catch (error) {
    if ((error as FastifyError).code === 'FST_REQ_FILE_TOO_LARGE') throw error;
    throw refuse('malformed', 'messages.BadRequest', { reason: (error as Error).message });
  }
  return { body: Object.fromEntries(fields), upload };
}
