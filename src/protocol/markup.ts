const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };
const BLOCK = /^<\/?(p|div|br|li|tr|td|th|h[1-6]|blockquote|pre|hr)\b/i;

function character(whole: string, name: string): string {
  if (!name.startsWith('#')) return Object.hasOwn(NAMED, name) ? (NAMED[name] ?? whole) : whole;
  const code = Number(`0${name.slice(1)}`);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
}

/** The words of some HTML, a line per block. The result is text: it is never safe to use as markup. */
export function wordsOfMarkup(html: string): string {
  return html
    .replace(/<(script|style)\b.*?(<\/\1>|$)/gis, '')
    .replace(/\s+/g, ' ')
    .replace(/<[a-z/!][^<>]*>/gi, (tag) => (BLOCK.test(tag) ? '\n' : ''))
    .replace(/&(#?\w{1,8});/g, character)
    .split('\n')
    .flatMap((line) => line.trim() || [])
    .join('\n');
}
