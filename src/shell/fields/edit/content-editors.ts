import i18next from 'i18next';
import { isLinkAddress, isMediaId, isWebAddress } from '../../../protocol/addresses.ts';
import { encodeList } from '../../../protocol/values.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { autocompleteEditor } from './autocomplete-editor.ts';
import { groupToWire, listToWire, partsAsText } from './compound/reading.ts';
import type { Editor } from './editor.ts';
import { TextInput } from './text-editors.tsx';

export const ListInput = onDemand(async () => (await import('./compound/list-input.tsx')).ListInput);
export const GroupInput = onDemand(async () => (await import('./compound/group-input.tsx')).GroupInput);

function compoundEditor(Input: Editor['Input'], toWire: typeof listToWire): Editor {
  return {
    Input,
    withEditors: (editors) => ({
      Input,
      label: 'group',
      toText: (Value, property, formats) => partsAsText(editors, { ...property, Value }, formats),
      toWire: (text, property, setup) => toWire(editors, property, text, setup),
    }),
  };
}

export const listEditor = compoundEditor(ListInput, listToWire);
export const groupEditor = compoundEditor(GroupInput, groupToWire);

export const addressEditor: Editor = {
  Input: TextInput,
  toWire: (text) => (isLinkAddress(text.trim()) ? { value: text.trim() } : { error: i18next.t('fields.notAnAddress') }),
};

export const pictureEditor: Editor = {
  Input: onDemand(async () => (await import('./picture-input.tsx')).PictureInput),
  label: 'group',
  toWire(text) {
    const value = text.trim();
    return isMediaId(value) || isWebAddress(value) ? { value } : { error: i18next.t('media.notAnAddress') };
  },
};

/** The text holds only the id at first; the input finds the name. */
export const referenceEditor: Editor = {
  ...autocompleteEditor,
  Input: onDemand(async () => (await import('./reference-input.tsx')).ReferenceInput),
  toText: (value) => value && encodeList(['', value]),
};
