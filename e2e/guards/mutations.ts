import fc from 'fast-check';

const NAMES = ['Properties', 'ChildViews', 'Policies', 'Value', 'Name', 'constructor', 'toString'];
const TEXTS = [
  ...['', ' ', '-1', '0', '1e999', '9'.repeat(40), 'NaN', 'true', 'null', '[]', '{}', '[null]', '[[1]]', '{"a":', '|'],
  ...['__proto__', 'constructor', '\0', 'a\0b', '\ud800', '%', "'", '"', '<b>', '{{x}}', '$t(x)', 'x'.repeat(5000)],
  ...['0000-00-00', '9999-12-31T23:59:59-12:00', '{"CurrencyCode":"?","Amount":"x"}', 'Entity-', 'Entity-Catalog-'],
];

export const oddText = fc.constantFrom(...TEXTS);
const oddValue = fc.oneof(
  { weight: 3, arbitrary: oddText },
  fc.constantFrom(null, undefined, true, -1, 0.5, 1e21, [], {}, [null], [[]], [{}], ['x']),
  fc.object({ key: fc.constantFrom(...NAMES), maxDepth: 2, maxKeys: 3 }),
);

/** `at` chooses a place, and `from` another whose value a swap puts there. */
export const mutation = fc.record({
  kind: fc.constantFrom('replace', 'replace', 'value', 'value', 'swap', 'repeat'),
  at: fc.noBias(fc.nat()),
  from: fc.noBias(fc.nat()),
  value: oddValue,
  text: oddText,
});

const placesIn = (json) =>
  typeof json === 'object' && json !== null
    ? Object.keys(json).flatMap((key) => [[json, key], ...placesIn(json[key])])
    : [];

/** A damaged copy of real JSON. */
export function mutate(original, mutations) {
  const json = JSON.parse(JSON.stringify(original));
  const places = placesIn(json);
  const values = places.filter(([holder, key]) => key === 'Value' && !holder.IsReadOnly && holder.Name !== 'Version');
  const pick = (list, index) => list[index % list.length];
  for (const { kind, at, from, value, text } of mutations) {
    const [holder, key] = pick(kind === 'value' && values.length > 0 ? values : places, at);
    const [source, sourceKey] = pick(places, from);
    if (kind === 'repeat' && Array.isArray(holder)) holder.push(structuredClone(holder[key]));
    else holder[key] = structuredClone({ value: text, swap: source[sourceKey] }[kind] ?? value);
  }
  return json;
}
