import type { Reply } from './http.ts';

/** What a browser fetches without a token: images, and the targets of the hostile links. */
export function asset(path: string): Reply | undefined {
  if (path.startsWith('/media/')) {
    const body =
      '<svg xmlns="http://www.w3.org/2000/svg" width="48" height="48"><circle cx="24" cy="24" r="20" fill="teal"/></svg>';
    return { status: 200, type: 'image/svg+xml', body };
  }
  if (path === '/hostile/script.js') return { status: 200, type: 'text/javascript', body: 'top.__hit=1' };
  if (path.startsWith('/hostile/')) return { status: 200, type: 'text/html', body: '<script>window.__hit=1</script>' };
}
