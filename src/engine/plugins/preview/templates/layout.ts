import { type Content, type Html, markup } from '../html.ts';
import type { Scene } from '../template.ts';
import { STYLES } from './styles.ts';

/** The stock shop around a page: its name, the category menu and the breadcrumbs. */
export function layout({ page, menu, language, t, href }: Scene, content: Content): Html {
  const way = [...page.breadcrumbs, page];
  const shop = page.breadcrumbs[0] ?? page;
  const entries = menu.map(
    ({ id, name }) => markup`<a ${href(id)} aria-current="${String(way.some((step) => step.id === id))}">${name}</a>`,
  );
  const crumbs = page.breadcrumbs.map(({ id, name }) => markup`<li><a ${href(id)}>${name}</a></li>`);
  return markup`<!doctype html><html lang="${language}">
    <head><title>${page.name}</title><style>${STYLES}</style></head>
    <body>
      <header data-part="header">
        <a class="logo" ${href(shop.id)}>${shop.name}</a>
        <nav aria-label="${t('preview.shop.Menu')}">${entries}</nav>
      </header>
      <main>
        <nav class="crumbs" data-part="breadcrumbs" aria-label="${t('preview.shop.Breadcrumbs')}">
          <ol>${crumbs}${crumbs.length > 0 && markup`<li aria-current="page">${page.name}</li>`}</ol>
        </nav>
        ${content}
      </main>
      <footer data-part="footer">${shop.name}</footer>
    </body></html>`;
}
