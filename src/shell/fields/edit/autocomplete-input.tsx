import { Check, Search } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { ComboBox, Input, ListBox, ListBoxItem, Popover, Text } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { encodeList } from '../../../protocol/values.ts';
import { failureText } from '../../client/failure-text.ts';
import inputs from '../../ui/input.module.css';
import popover from '../../ui/popover.module.css';
import { unpack } from './autocomplete-text.ts';
import type { InputProps } from './editor.ts';
import { useSuggestions } from './use-suggestions.ts';

export function AutocompleteInput({ property, text, onChange, control }: InputProps): ReactNode {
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
