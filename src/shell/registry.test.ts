import { describe, expect, test } from 'vitest';
import { KNOWN_HINTS, KNOWN_ORIGINAL_TYPES, KNOWN_UI_TYPES } from '../protocol/vocabulary.ts';
import { formRenderers } from './actions/forms/form-renderers.ts';
import { displays } from './fields/display/displays.ts';
import { editors } from './fields/edit/editors.ts';
import { pickRenderer } from './registry.ts';
import { viewRenderers } from './views/view-renderers.ts';

describe('picking a renderer', () => {
  const registry = {
    fallback: 'fallback',
    entries: [
      { kind: 'Table', view: 'Lines', renderer: 'lines' },
      { kind: 'Table', context: 'narrow', renderer: 'narrow' },
      { kind: 'Table', renderer: 'first' },
      { kind: 'Table', renderer: 'table' },
      { kind: 'Int32', renderer: 'number' },
      { view: 'Promote', renderer: 'named' },
    ],
  };
  test.each([
    [['table'], 'Any', ['page'], 'table'],
    [['Table'], 'Any', ['page', 'narrow'], 'narrow'],
    [['Table'], 'lines', ['page', 'narrow'], 'lines'],
    [['Unknown', 'Int32'], 'Any', [], 'number'],
    [['Flat'], 'Promote', [], 'named'],
    [['Unknown'], 'Lines', ['narrow'], 'fallback'],
  ])('%j in %s, %j, is drawn by %s', (kinds, view, contexts, expected) => {
    expect(pickRenderer(registry, { kinds, view, contexts })).toBe(expected);
  });
});

test('the vocabulary that the doctor calls known is what the registries hold', () => {
  const kindsIn = (...registries) =>
    new Set(registries.flatMap(({ entries }) => entries.flatMap(({ kind }) => kind ?? [])));
  expect(new Set(['Flat', ...kindsIn(viewRenderers, formRenderers)])).toEqual(new Set(KNOWN_HINTS));
  const plainText = ['String', 'Product', 'Sortable'];
  const fromPolicies = ['MultiSelect', 'ChoiceCards', 'CurrencyChoice'];
  expect(new Set([...plainText, ...kindsIn(displays, editors)])).toEqual(
    new Set([...KNOWN_UI_TYPES, ...KNOWN_ORIGINAL_TYPES, ...fromPolicies]),
  );
});
