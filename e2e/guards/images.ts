const SCRIPT = '<script>localStorage.setItem("ran", "yes"); document.title = "ran"</script>';
const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

export const SCRIPTED_SVG = Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg">${SCRIPT}</svg>`);
export const SCRIPTED_HTML = Buffer.from(`<!doctype html><html>${SCRIPT}</html>`);
/** A whole PNG, and then a page. */
export const POLYGLOT = Buffer.concat([Buffer.from(PIXEL, 'base64'), SCRIPTED_HTML]);
