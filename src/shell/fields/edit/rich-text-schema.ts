import Image from '@tiptap/extension-image';
import { TableKit } from '@tiptap/extension-table';
import { TextStyle } from '@tiptap/extension-text-style';
import { Extension, generateHTML, generateJSON } from '@tiptap/react';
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

const keepStyles = Extension.create({
  name: 'keepStyles',
  addGlobalAttributes: () => [{ types: STYLED, attributes: { style: { default: null } } }],
});

/** The starter kit alone would drop tables, images and styles. */
export const extensions = [
  StarterKit.configure({
    trailingNode: false,
    link: { openOnClick: false, autolink: false, HTMLAttributes: { target: null, rel: null } },
  }),
  TableKit,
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

/** True when editing would lose a kind of element or attribute that the text has. */
export function wouldLoseMarkup(html: string): boolean {
  const kept = markupIn(generateHTML(generateJSON(html, extensions), extensions));
  return [...markupIn(html)].some((name) => !kept.has(name));
}
