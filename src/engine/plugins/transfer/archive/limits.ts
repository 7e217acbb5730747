import { refuse } from '../../../core/index.ts';

const MEGABYTE = 1024 * 1024;

export const MAX_ENTRIES = 50_000;
export const MAX_MEGABYTES = { file: 256, entry: 64, unpacked: 1024 };

const TERMS = { file: 'FileTooLarge', entry: 'EntryTooLarge', unpacked: 'UnpackedTooLarge' };

export function requireWithin(limit: keyof typeof MAX_MEGABYTES, bytes: number, entry = ''): void {
  const max = MAX_MEGABYTES[limit];
  if (bytes > max * MEGABYTE) throw refuse('invalid', `transfer.errors.${TERMS[limit]}`, { max, entry });
}
