/** The address of a configured module; undefined unless it is on the page's own origin. */
export function ownModuleAddress(name: string, base: string, origin: string): string | undefined {
  // A browser reads `//host`, `/\host` and `\\host` alike, and drops tabs and line ends first.
  if (/^[/\\]{2}/.test(name.replace(/\s/g, '')) || !URL.canParse(name, base)) return undefined;
  const url = new URL(name, base);
  return /^https?:$/.test(url.protocol) && url.origin === origin ? url.href : undefined;
}
