import { PREVIEW_SCRIPT } from '../../../protocol/preview-script.ts';

const STYLE = `
[data-edit] { cursor: pointer; border-radius: 2px; outline-offset: 3px }
[data-edit]:hover { outline: 2px dashed #2563eb }
[data-edit]:focus-visible { outline: 2px solid #2563eb }
@media (hover: none) { [data-edit] { text-decoration: underline dotted #2563eb 1px; text-underline-offset: 4px } }
`;

/** An empty page in which only this script runs, and nothing but pictures is fetched. */
export function frameDocument(): string {
  const nonce = crypto.getRandomValues(new Uint32Array(4)).join('');
  const policy = `default-src 'none'; img-src blob: data: https: http:; style-src 'unsafe-inline'; script-src 'nonce-${nonce}'`;
  return `<!doctype html><html><head><meta http-equiv="Content-Security-Policy" content="${policy}">
    <style data-own>${STYLE}</style></head><body><script nonce="${nonce}">${PREVIEW_SCRIPT}</script></body></html>`;
}
