import { posix } from 'node:path';
import { unreadable } from '../limits.ts';
import { decodeXml, type Package } from './package.ts';

export interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

export interface Contents {
  sheets: Sheet[];
  stringsPath?: string;
  stylesPath?: string;
  /** Workbooks from old Macs count days from 1904. */
  countsFrom1904: boolean;
}

interface Relation {
  id?: string;
  type: string;
  path: string;
}

async function relationsOf(parts: Package, owner: string): Promise<Relation[]> {
  const folder = posix.dirname(owner);
  const listPath = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
  const relations: Relation[] = [];
  if (!parts.has(listPath)) return relations;
  await parts.read(listPath, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id: id, Type = '', Target = '' } = attributes();
      relations.push({ id, type: posix.basename(Type), path: posix.resolve('/', folder, decodeXml(Target)).slice(1) });
    },
  });
  return relations;
}

const pathOf = (relations: Relation[], wanted: string): string | undefined =>
  relations.find(({ type }) => type === wanted)?.path;

/** Where a workbook keeps what. */
export async function readContents(parts: Package): Promise<Contents> {
  const path = pathOf(await relationsOf(parts, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (!parts.has(path) || !/workbook[^/]*\.xml$/i.test(path)) throw unreadable('NotAWorkbook');
  const relations = await relationsOf(parts, path);
  const contents: Contents = {
    sheets: [],
    stringsPath: pathOf(relations, 'sharedStrings'),
    stylesPath: pathOf(relations, 'styles'),
    countsFrom1904: false,
  };
  await parts.read(path, {
    open(tag, attributes) {
      if (tag === 'workbookPr') contents.countsFrom1904 ||= /^(1|true)$/.test(attributes().date1904 ?? '');
      if (tag !== 'sheet') return;
      const { name = '', state = 'visible', ...others } = attributes();
      const id = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1];
      const target = relations.find((relation) => relation.id === id && relation.type === 'worksheet');
      if (target) contents.sheets.push({ name: decodeXml(name), path: target.path, isHidden: state !== 'visible' });
    },
  });
  return contents;
}
