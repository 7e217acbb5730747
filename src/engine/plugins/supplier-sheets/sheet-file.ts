import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { refuse } from '../../core/index.ts';
import { requireSize } from '../tabular/index.ts';

export interface SheetFile {
  name: string;
  /** Changes whenever the bytes do. */
  stamp(): Promise<string>;
  read(): Promise<Uint8Array>;
}

/** Users are told the file's name, but not where the server keeps it. */
export function fileOnDisk(path: string): SheetFile {
  const name = basename(path);
  const explain = ({ code }: NodeJS.ErrnoException): never => {
    throw refuse('failed', `supplierSheets.${code === 'ENOENT' ? 'Missing' : 'Unreadable'}`, { name });
  };
  return {
    name,
    async stamp() {
      const stats = await stat(path, { bigint: true }).catch(explain);
      if (!stats.isFile()) throw refuse('failed', 'supplierSheets.Unreadable', { name });
      requireSize('fileSize', Number(stats.size));
      return [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join();
    },
    read: () => readFile(path).catch(explain),
  };
}
