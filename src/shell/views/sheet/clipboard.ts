const QUOTED = /"((?:[^"]|"")*)"(?=\t|\n|$)/y;
const BARE = /[^\t\n]*/y;
const FORMULA = /^'*\s*[=+\-@]/;

/** Reads what a spreadsheet copies. A quote that does not enclose a whole cell is part of its text. */
export function parseTable(copied: string): string[][] {
  const text = copied.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const rows: string[][] = [[]];
  for (let at = 0; at <= text.length; at++) {
    QUOTED.lastIndex = BARE.lastIndex = at;
    const [whole = '', inner] = QUOTED.exec(text) ?? BARE.exec(text) ?? [];
    const cell = inner?.replaceAll('""', '"') ?? whole;
    rows.at(-1)?.push(cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell);
    at += whole.length;
    if (text[at] === '\n') rows.push([]);
  }
  return rows;
}

/** An apostrophe keeps a spreadsheet from running a text as a formula. Pasting it here takes it off again. */
export const asInertText = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export function formatTable(rows: string[][]): string {
  const quoted = (cell: string): string => (/["\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((cells) => `${cells.map(quoted).join('\t')}\r\n`).join('');
}
