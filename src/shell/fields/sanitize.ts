import DOMPurify from 'dompurify';
import { inAppPath } from '../../protocol/client/adapters/links.ts';

const OPTIONS = {
  USE_PROFILES: { html: true },
  FORBID_TAGS: [
    'style',
    'form',
    'input',
    'button',
    'select',
    'textarea',
    'dialog',
    'template',
    'audio',
    'video',
    'map',
    'area',
    'marquee',
  ],
  FORBID_ATTR: ['class', 'id', 'name', 'srcset', 'background', 'popover', 'tabindex', 'role'],
  ALLOW_DATA_ATTR: false,
  ALLOW_ARIA_ATTR: false,
  RETURN_DOM_FRAGMENT: true as const,
};

/** Styles that change how text looks, but cannot load anything or cover the page. */
const HARMLESS_STYLE =
  /^(color|background-color|font-(weight|style|size)|text-(align|decoration.*)|(max-)?(width|height))$/;

function tameStyle({ style }: HTMLElement): void {
  for (const name of Array.from(style)) if (!HARMLESS_STYLE.test(name)) style.removeProperty(name);
}

function tameLink(link: HTMLAnchorElement): void {
  const href = link.getAttribute('href') ?? '';
  const path = inAppPath(href);
  link.removeAttribute('target');
  if (path) {
    link.href = new URL(`.${path}`, document.baseURI).href;
    link.dataset.path = path;
  } else if (/^(https?:\/\/|mailto:|tel:)/i.test(href)) {
    Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
  } else {
    link.removeAttribute('href');
  }
}

/** An engine's markup, with nothing left in it that runs, submits, or reaches outside its own box. */
export function sanitize(html: string): DocumentFragment {
  const fragment = DOMPurify.sanitize(html, OPTIONS) ?? document.createDocumentFragment();
  fragment.querySelectorAll<HTMLElement>('[style]').forEach(tameStyle);
  fragment.querySelectorAll('a').forEach(tameLink);
  for (const image of fragment.querySelectorAll('img'))
    Object.assign(image, { alt: image.alt, referrerPolicy: 'no-referrer' });
  return fragment;
}
