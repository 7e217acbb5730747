import { strToU8, zipSync } from 'fflate';
import { Terms } from '../../src/engine/core/terms.ts';
import { openTable } from '../../src/engine/plugins/tabular/index.ts';

export const open = (content, options) => openTable({ name: 'file', bytes: Buffer.from(content) }, options);
export const cellsOf = async (...file) => (await open(...file)).rows.map(({ cells }) => cells);

const t = new Terms().translator('en');

/** The words in which the work is refused. */
export const refusalOf = (work) =>
  work.then(
    () => 'not refused',
    (error) => error.messages(t)[0].Text,
  );

/** Node can only decode these, so the table is made by decoding everything. */
function tableOf(encoding) {
  const decoder = new TextDecoder(encoding);
  const bytesOf = new Map();
  const leads = encoding === 'shift_jis' ? Array.from({ length: 0x6a }, (_, index) => [0xea - index]) : [];
  for (const lead of [...leads, []]) {
    for (let last = 0; last < 256; last++) {
      const bytes = Buffer.from([...lead, last]);
      bytesOf.set(decoder.decode(bytes, { stream: true }) + decoder.decode(), bytes);
    }
  }
  return bytesOf;
}

const tables = {};

export function encode(text, encoding) {
  tables[encoding] ??= tableOf(encoding);
  return Buffer.concat([...text].map((character) => tables[encoding].get(character)));
}

const relation = (id, type, target) => `<Relationship Id="${id}" Type="http://example/${type}" Target="${target}"/>`;

/** A workbook from the XML of its sheets' rows, by sheet name. A style's number is its place in `formats`. */
export function workbook(sheets, { strings = [], formats = [], properties = '', hidden = '', level = 6 } = {}) {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, index) => `<sheet name="${name}" r:id="s${index}"${name === hidden ? ' state="hidden"' : ''}/>`,
  );
  const custom = formats.map((code, index) => `<numFmt numFmtId="${200 + index}" formatCode='${code}'/>`);
  const styles = formats.map((code, index) => `<xf numFmtId="${typeof code === 'number' ? code : 200 + index}"/>`);
  const relations = [
    ...names.map((_, index) => relation(`s${index}`, 'worksheet', `/xl/sheet${index}.xml`)),
    relation('a', 'sharedStrings', 'strings.xml'),
    relation('b', 'styles', 'styles.xml'),
  ];
  const parts = {
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${custom.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
  };
  names.forEach((name, index) => {
    parts[`xl/sheet${index}.xml`] = `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`;
  });
  const entries = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}
