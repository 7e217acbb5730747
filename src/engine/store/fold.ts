/** Text as it is compared: no case, no accents, no full-width forms. Japanese voicing marks stay. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replaceAll('\0', '');
}

/** The words of a search. `*` adds nothing, since any part of a word matches anyway. */
export function searchWords(term: string): string[] {
  return [
    ...new Set(
      fold(term)
        .split(/[\s*]+/)
        .filter(Boolean),
    ),
  ];
}
