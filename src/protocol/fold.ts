/** What Unicode does not take apart, and keyboards elsewhere lack. */
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };

/** Text as it is compared: no case, no accents, no full-width forms. Japanese voicing marks stay. */
export function fold(text: string): string {
  if (/^[\n -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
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
