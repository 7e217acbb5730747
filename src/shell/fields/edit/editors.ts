import { entriesFor } from '../../registry.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { DATE_TYPES, DECIMAL_TYPES, INTEGER_TYPES } from '../kinds.ts';
import { autocompleteEditor } from './autocomplete-editor.ts';
import { checkboxEditor, choiceCardsEditor, multiSelectEditor, selectEditor } from './choice-editors.tsx';
import { addressEditor, groupEditor, listEditor, pictureEditor, referenceEditor } from './content-editors.ts';
import { currencyMoneyEditor } from './currency-money-editor.tsx';
import { dateEditor } from './date-editor.tsx';
import type { Editors } from './editor.ts';
import { fileEditor } from './file-editor.tsx';
import { decimalEditor, integerEditor, moneyEditor } from './number-editors.tsx';
import { passwordEditor } from './password-editor.tsx';
import { tagsEditor } from './tags-editor.tsx';
import { linesEditor, multiLineEditor, textEditor } from './text-editors.tsx';

const RichTextInput = onDemand(async () => (await import('./rich-text-input.tsx')).RichTextInput);

export const editors: Editors = {
  fallback: textEditor,
  entries: [
    ...entriesFor(INTEGER_TYPES, integerEditor),
    ...entriesFor(DECIMAL_TYPES, decimalEditor),
    ...entriesFor(DATE_TYPES, dateEditor),
    ...entriesFor(['Boolean', 'Options'], checkboxEditor),
    ...entriesFor(['SelectList', 'Dropdown'], selectEditor),
    ...entriesFor(['RichText', 'Html'], { ...multiLineEditor, Input: RichTextInput, label: 'group' as const }),
    { kind: 'MultiLine', renderer: multiLineEditor },
    { kind: 'Password', renderer: passwordEditor },
    { kind: 'Money', renderer: moneyEditor },
    { kind: 'MultiSelect', renderer: multiSelectEditor },
    { kind: 'ChoiceCards', renderer: choiceCardsEditor },
    { kind: 'ChoiceCards', context: 'cell', renderer: selectEditor },
    { kind: 'File', renderer: fileEditor },
    { kind: 'Tags', renderer: tagsEditor },
    { kind: 'List', renderer: linesEditor },
    { kind: 'Autocomplete', renderer: autocompleteEditor },
    { kind: 'CurrencyChoice', renderer: currencyMoneyEditor },
    { kind: 'Picture', renderer: pictureEditor },
    { kind: 'Reference', renderer: referenceEditor },
    { kind: 'Address', renderer: addressEditor },
    { kind: 'EntryList', renderer: listEditor },
    ...entriesFor(['Group', 'Link'], groupEditor),
  ],
};
