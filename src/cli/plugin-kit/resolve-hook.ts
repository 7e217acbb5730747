import type { ResolveHook } from 'node:module';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

// Node runs this on its loader's thread, once a plugin is named in the settings.

const EXTENSION = extname(fileURLToPath(import.meta.url));

/**
 * Gives every plugin the running Endcap, whatever its folder has installed: refusals and pipelines are known by
 * identity, so those of a second copy would not be recognised. It also finds a package from a settings file's folder.
 */
export const resolve: ResolveHook = (specifier, context, next) => {
  if (specifier.startsWith('endcap-package:')) {
    const { name, from } = Object.fromEntries(new URL(specifier).searchParams);
    return next(name ?? '', { ...context, parentURL: from });
  }
  const plugin = /^endcap\/plugins\/([a-z-]+)$/.exec(specifier)?.[1];
  const own = plugin ? `engine/plugins/${plugin}/index` : specifier === 'endcap/plugin' && 'plugin';
  return next(own ? new URL(`../../${own}${EXTENSION}`, import.meta.url).href : specifier, context);
};
