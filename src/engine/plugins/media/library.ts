import { createHash } from 'node:crypto';
import type { Context } from '../../core/index.ts';

export function mediaPath(id: string): string {
  return `/media/${encodeURIComponent(id)}`;
}

/** A picture elsewhere on the web. The engine stores its address, and only browsers fetch it. */
export const isImageAddress = (image: string): boolean => /^https?:\/\/[^\s/]/i.test(image);

/** What a browser loads for a media id or an address. */
export const imageSource = (image: string): string => (isImageAddress(image) ? image : mediaPath(image));

/** '' for an id that the library lacks, as with pictures that live in a Sitecore site, or a bare file name. */
export async function existingMediaPath(ctx: Context, id: string | undefined): Promise<string> {
  return id && (isImageAddress(id) || (await ctx.store.media.entry(id))) ? imageSource(id) : '';
}

/** The id is a GUID made from the content, so the same picture is stored once and can be cached for good. */
export async function addMedia(ctx: Context, name: string, contentType: string, bytes: Uint8Array): Promise<string> {
  const hash = createHash('sha256').update(bytes).digest('hex');
  const id = hash.slice(0, 32).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  await ctx.store.media.add({ id, name, contentType, bytes }, ctx.now.toISOString());
  return id;
}
