import { realpath } from 'node:fs/promises';
import { basename, isAbsolute, relative, resolve, sep } from 'node:path';
import { refuseValue, type Upload } from '../../core/index.ts';
import { readImportFile } from '../transfer/index.ts';

const PARAMETER = 'importFilePath';

/** With links followed. Undefined for what is missing or outside. */
async function pathWithin(folder: string, path: string): Promise<string | undefined> {
  try {
    const file = await realpath(resolve(folder, path));
    const way = relative(await realpath(folder), file);
    return isAbsolute(way) || way.split(sep)[0] === '..' ? undefined : file;
  } catch {
    return undefined;
  }
}

/** Missing and outside get one answer, which tells nothing about the rest of the disk. */
export async function readLocalFile(folder: string, path: string): Promise<Upload> {
  if (!path) throw refuseValue(PARAMETER, 'values.Required', { label: PARAMETER });
  const file = await pathWithin(folder, path);
  if (!file) throw refuseValue(PARAMETER, 'transferApi.NotInImportFolder', { path: path.slice(0, 200) });
  return { name: basename(file), bytes: await readImportFile(file) };
}
