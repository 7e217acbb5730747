import { createHash } from 'node:crypto';

export const coreType = (name: string): string => `Sitecore.Commerce.Core.${name}, Sitecore.Commerce.Core`;

export function pluginType(plugin: string, name: string): string {
  return `Sitecore.Commerce.Plugin.${plugin}.${name}, Sitecore.Commerce.Plugin.${plugin}`;
}

export const catalogType = (name: string): string => pluginType('Catalog', name);

export const LOCALIZATION = 'LocalizationEntity';
export const CATALOGS_COMPONENT = 'CatalogsComponent';
export const CATALOG_COMPONENT = 'CatalogComponent';
export const LOCALIZED_COMPONENT = 'LocalizedEntityComponent';

/** An id for a component or policy that only an export has. Derived, so that every export gives the same. */
export function derivedId(seed: string): string {
  return createHash('md5').update(seed).digest('hex');
}

/** The MD5 of the text, read as a .NET GUID: the first three groups are little-endian. */
export function sitecoreIdOf(text: string): string {
  const hash = Buffer.from(derivedId(text), 'hex');
  const reversed = [hash.subarray(0, 4), hash.subarray(4, 6), hash.subarray(6, 8)].map((group) => group.reverse());
  return [...reversed, hash.subarray(8, 10), hash.subarray(10)].map((group) => group.toString('hex')).join('-');
}
