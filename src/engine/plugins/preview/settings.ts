import * as v from 'valibot';

const PLACEHOLDER = /\{([^{}]*)\}/g;
const PLACEHOLDERS = ['path', 'id', 'variant', 'content', 'language', 'currency', 'date', 'channel'] as const;

export type UrlValues = Record<(typeof PLACEHOLDERS)[number], string>;

/** The host is written out, so that no value can choose it. `{path}` may follow it, since that begins with a slash. */
function isUrlPattern(pattern: string): boolean {
  const isKnown = ([, name]: RegExpExecArray): boolean => PLACEHOLDERS.some((known) => known === name);
  return (
    /^https?:\/\/[^/?#{}@\\]+($|[/?#]|\{path\})/i.test(pattern) &&
    [...pattern.matchAll(PLACEHOLDER)].every(isKnown) &&
    URL.canParse(pattern.replace(PLACEHOLDER, '/'))
  );
}

export const originOf = (pattern: string): string => new URL(pattern.replace(PLACEHOLDER, '/')).origin;

export function fillUrl(pattern: string, values: UrlValues): string {
  return pattern.replace(PLACEHOLDER, (_, name: keyof UrlValues) =>
    name === 'path' ? values.path.split('/').map(encodeURIComponent).join('/') : encodeURIComponent(values[name]),
  );
}

const pixels = v.pipe(v.number(), v.integer(), v.minValue(200), v.maxValue(4000));
const channel = v.strictObject({
  name: v.pipe(v.string(), v.regex(/^[\w-]+$/)),
  label: v.optional(v.string()),
  width: pixels,
  height: pixels,
});

const CHANNELS = [
  { name: 'desktop', width: 1280, height: 800 },
  { name: 'tablet', width: 768, height: 1024 },
  { name: 'phone', width: 375, height: 667 },
] as const;

export const settingsSchema = v.object({
  preview: v.optional(
    v.strictObject({
      channels: v.optional(v.tupleWithRest([channel], channel), [...CHANNELS]),
      url: v.optional(v.pipe(v.string(), v.check(isUrlPattern))),
      /** The properties whose edits draw the whole preview again. */
      refreshAllOn: v.optional(v.array(v.string()), ['DisplayName']),
    }),
    {},
  ),
});

export type PreviewSettings = v.InferOutput<typeof settingsSchema>['preview'];
export type Channel = PreviewSettings['channels'][number];
