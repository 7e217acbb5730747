import i18next from 'i18next';
import { Check, Search } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { ComboBox, Input, ListBox, ListBoxItem, Popover, Text } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { findPolicy } from '../../../protocol/policies.ts';
import type { ViewProperty } from '../../../protocol/types.ts';
import { decodeList, encodeList } from '../../../protocol/values.ts';
import { friendlyId } from '../../../protocol/client/adapters/suggestions.ts';
import { failureText } from '../../client/failure-text.ts';
import inputs from '../../ui/input.module.css';
import popover from '../../ui/popover.module.css';
import { selectionsOf } from '../kinds.ts';
import type { Editor, InputProps } from './editor.ts';
import { useSuggestions } from './use-suggestions.ts';

/** Its text holds what is shown, and the value that was picked, if one was. */
function unpack(text: string): { shown: string; picked: string } {
  const [shown = '', picked = ''] = decodeList(text) ?? [text];
  return { shown, picked };
}

/** A stock field that searches for entities takes only an entity; any other takes what was typed. */
function allowsFreeText(property: ViewProperty): boolean {
  return findPolicy(property, 'AutocompletePolicy')?.AllowFreeText ?? !findPolicy(property, 'SearchScopePolicy');
}

function AutocompleteInput({ property, text, onChange, control }: InputProps): ReactNode {
  const { t } = useTranslation();
  const box = useRef<HTMLDivElement>(null);
  const { shown, picked } = unpack(text);
  const { items, isSearching, error } = useSuggestions(property, picked ? '' : shown);
  const status = error
    ? failureText(error)
    : t(isSearching ? 'search.searching' : shown ? 'search.noMatches' : 'search.typeToSearch');

  return (
    <ComboBox
      aria-labelledby={control['aria-labelledby']}
      aria-describedby={control['aria-describedby']}
      isInvalid={control['aria-invalid']}
      validationBehavior="aria"
      allowsCustomValue
      allowsEmptyCollection={!picked}
      items={items}
      inputValue={shown}
      onInputChange={(typed) => typed !== shown && onChange(typed && encodeList([typed, '']))}
      value={null}
      onChange={(key) => {
        const item = items.find(({ value }) => value === key);
        if (item) onChange(encodeList([item.detail ? `${item.label} (${item.detail})` : item.label, item.value]));
      }}
    >
      <div ref={box} className={inputs.box}>
        {picked ? <Check /> : <Search />}
        <Input id={control.id} aria-required={control['aria-required']} placeholder={t('search.typeToSearch')} />
      </div>
      <Popover triggerRef={box} placement="bottom start" maxHeight={320} className={popover.popover}>
        <ListBox<(typeof items)[number]>
          className={popover.list}
          renderEmptyState={() => <p className={popover.empty}>{status}</p>}
        >
          {({ value, label, detail }) => (
            <ListBoxItem id={value} textValue={label} className={popover.item} data-value={value}>
              <span className={popover.lines}>
                <Text slot="label">{label}</Text>
                {detail && <Text slot="description">{detail}</Text>}
              </span>
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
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
