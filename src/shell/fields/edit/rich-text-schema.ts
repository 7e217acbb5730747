import Image from '@tiptap/extension-image';
import { Table, TableKit } from '@tiptap/extension-table';
import { TextStyle } from '@tiptap/extension-text-style';
import { type Attributes, Extension, generateHTML, generateJSON } from '@tiptap/react';
import StarterKit from '@tiptap/starter-kit';

const STYLED = [
  'paragraph',
  'heading',
  'blockquote',
  'bulletList',
  'orderedList',
  'listItem',
  'image',
  'textStyle',
  'table',
  'tableRow',
  'tableCell',
  'tableHeader',
];

const kept = (...names: string[]): Attributes => Object.fromEntries(names.map((name) => [name, { default: null }]));

const keepStyles = Extension.create({
  name: 'keepStyles',
  addGlobalAttributes: () => [
    { types: STYLED, attributes: kept('style') },
    { types: ['table'], attributes: kept('border', 'cellpadding', 'cellspacing', 'width') },
    { types: ['tableCell', 'tableHeader'], attributes: kept('scope', 'valign', 'width') },
  ],
});

/** The usual table writes the editor's own column widths into the text. */
const PlainTable = Table.extend({ renderHTML: ({ HTMLAttributes }) => ['table', HTMLAttributes, ['tbody', 0]] });

/** The starter kit alone would drop tables, images and styles. */
export const extensions = [
  StarterKit.configure({
    trailingNode: false,
    link: { openOnClick: false, autolink: false, HTMLAttributes: { target: null, rel: null } },
  }),
  TableKit.configure({ table: false }),
  PlainTable,
  Image.configure({ inline: true, allowBase64: true }),
  TextStyle,
  keepStyles,
];

const SYNONYMS: Record<string, string> = {
  b: 'strong',
  i: 'em',
  del: 's',
  strike: 's',
  thead: 'tbody',
  tfoot: 'tbody',
};

function markupIn(html: string): Set<string> {
  const elements = new DOMParser().parseFromString(html, 'text/html').querySelectorAll('head *, body *');
  const names = Array.from(elements).flatMap((element) => {
    const tag = SYNONYMS[element.localName] ?? element.localName;
    return [tag, ...element.getAttributeNames().map((attribute) => `${tag} ${attribute}`)];
  });
  return new Set(html.includes('<!--') ? [...names, 'comment'] : names);
}

/** The text as the editor would write it. */
export const asEdited = (html: string): string => generateHTML(generateJSON(html, extensions), extensions);

/** True when editing would lose a kind of element or attribute that the text has. */
export function wouldLoseMarkup(html: string): boolean {
  const left = markupIn(asEdited(html));
  return [...markupIn(html)].some((name) => !left.has(name));
}
