/**
 * Runs inside the preview's frame. It is text, since a frame without an origin cannot load the shell's modules.
 * It draws what the shell sends, and reports which value or link was chosen.
 * The server allows it by its hash.
 */
export const PREVIEW_SCRIPT = `
const pictures = new Map();
let drawn;
const tell = (message) => parent.postMessage(message, '*');
const partsOf = (root) => [...root.querySelectorAll('[data-part]:not([data-part] *)')];

function outline(page) {
  const copy = page.documentElement.cloneNode(true);
  copy.querySelector('title')?.remove();
  for (const part of partsOf(copy)) part.replaceWith(part.dataset.part);
  return copy.outerHTML;
}

function draw(html, isWhole) {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const { scrollX, scrollY } = window;
  const focused = document.activeElement?.dataset.edit;
  if (isWhole || !drawn || outline(page) !== outline(drawn)) {
    document.documentElement.lang = page.documentElement.lang;
    document.title = page.title;
    for (const old of document.head.querySelectorAll('style:not([data-own])')) old.remove();
    for (const style of page.head.querySelectorAll('style')) document.head.append(style.cloneNode(true));
    document.body.replaceWith(page.body.cloneNode(true));
  } else {
    const [before, shown] = [partsOf(drawn), partsOf(document)];
    partsOf(page).forEach((part, index) => {
      if (!part.isEqualNode(before[index])) shown[index].replaceWith(part.cloneNode(true));
    });
  }
  drawn = page;
  scrollTo(scrollX, scrollY);
  if (focused && document.hasFocus())
    document.querySelector('[data-edit="' + CSS.escape(focused) + '"]')?.focus({ preventScroll: true });
}

addEventListener('message', ({ source, data }) => {
  if (source !== parent) return;
  if (data.type === 'endcap:draw') draw(data.html, data.isWhole);
  if (data.type === 'endcap:picture' && !pictures.has(data.path)) pictures.set(data.path, URL.createObjectURL(data.blob));
  if (data.type === 'endcap:focus')
    document.querySelector('[data-edit="' + CSS.escape(data.id) + '"]')?.focus({ preventScroll: true });
  for (const image of document.querySelectorAll('img[data-picture]:not([src])'))
    if (pictures.has(image.dataset.picture)) image.src = pictures.get(image.dataset.picture);
});

addEventListener('click', (event) => {
  const target = event.target.closest('[data-edit], a[href]');
  if (!target) return;
  event.preventDefault();
  const id = target.dataset.edit;
  tell(id ? { type: 'endcap:edit', id } : { type: 'endcap:open', href: target.getAttribute('href') });
});

addEventListener('keydown', (event) => {
  if (!event.target.dataset.edit || !['Enter', ' '].includes(event.key)) return;
  event.preventDefault();
  event.target.click();
});

tell({ type: 'endcap:ready' });
`;
