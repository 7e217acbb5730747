import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './install.ts';

/** A page's fenced blocks, each with the heading that it is under and the file that its fence names. */
export function codeBlocks(page) {
  const parts = readFileSync(join(CHECKOUT, 'docs', 'reference', page), 'utf8').split(/^## /m);
  return parts.flatMap((part) =>
    [...part.matchAll(/^```(\w+) ?(.*)\n([^]*?)^```$/gm)].map(([, language, file, code]) => {
      return { heading: part.split('\n')[0], language, file, code };
    }),
  );
}
