import i18next from 'i18next';
import { friendlyId } from '../../../protocol/client/adapters/suggestions.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import type { ViewProperty } from '../../../protocol/types.ts';
import { encodeList } from '../../../protocol/values.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { selectionsOf } from '../kinds.ts';
import { unpack } from './autocomplete-text.ts';
import type { Editor } from './editor.ts';

export const AutocompleteInput = onDemand(async () => (await import('./autocomplete-input.tsx')).AutocompleteInput);

/** A stock field that searches for entities takes only an entity; any other takes what was typed. */
function allowsFreeText(property: ViewProperty): boolean {
  return findPolicy(property, 'AutocompletePolicy')?.AllowFreeText ?? !findPolicy(property, 'SearchScopePolicy');
}

export const autocompleteEditor: Editor = {
  Input: AutocompleteInput,
  toText(value, property) {
    const label = selectionsOf(property)?.find((choice) => choice.Name === value)?.DisplayName;
    return value && encodeList([label ?? friendlyId(value), value]);
  },
  toWire(text, property) {
    const { shown, picked } = unpack(text);
    const isTypedId = /^Entity-[^-]+-./.test(shown.trim());
    return picked || isTypedId || allowsFreeText(property)
      ? { value: picked || shown.trim() }
      : { error: i18next.t('fields.pickOne') };
  },
};
