import {
  BUSINESS_USER,
  IMAGE_UPLOAD,
  makePolicy,
  okCommand,
  type Policy,
  readOnlyEnvironment,
  Refusal,
  refuse,
  type Route,
} from '../../core/index.ts';
import { addMedia } from './library.ts';
import { mediaItem } from './search.ts';

/** By their first bytes, not their names. */
const SIGNATURES: Record<string, RegExp> = {
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/gif': /^474946383[79]61/,
  'image/webp': /^52494646.{8}57454250/,
  'image/avif': /^.{8}667479706176696[63]|^.{8}6674797061766973/,
};

export const uploadPolicy: Policy = makePolicy('UploadPolicy', IMAGE_UPLOAD);

export const uploadRoute: Route = {
  method: 'POST',
  path: IMAGE_UPLOAD.Path,
  roles: ['Merchandiser'],
  maxBodyBytes: IMAGE_UPLOAD.MaxBytes,
  async handle(ctx, { query, body }) {
    const obstacle = readOnlyEnvironment(ctx);
    if (obstacle) throw new Refusal('forbidden', [obstacle]);
    const name = (query.name ?? '')
      .replace(/\p{Cc}/gu, '')
      .trim()
      .slice(0, 200);
    const bytes = body instanceof Uint8Array ? body : new Uint8Array();
    const start = Buffer.from(bytes.subarray(0, 12)).toString('hex');
    const contentType = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
    if (!contentType) throw refuse('malformed', 'messages.NotAnImage', { name });
    const id = await addMedia(ctx, name, contentType, bytes);
    return { json: okCommand([mediaItem(ctx, { id, name })]) };
  },
};

export const fileRoute: Route = {
  method: 'GET',
  path: '/media/:id',
  roles: [BUSINESS_USER],
  async handle(ctx, { params: { id = '' } }) {
    const file = await ctx.store.media.file(id);
    if (!file) throw refuse('notFound', 'messages.MediaNotFound', { id });
    return { bytes: file.bytes, contentType: file.contentType, isImmutable: true };
  },
};
