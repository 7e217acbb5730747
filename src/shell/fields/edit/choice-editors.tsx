import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { findPolicy } from '../../../protocol/policies.ts';
import type { Selection, ViewProperty } from '../../../protocol/types.ts';
import { decodeBoolean, encodeList } from '../../../protocol/values.ts';
import inputs from '../../ui/input.module.css';
import { selectionsOf, splitChoices } from '../kinds.ts';
import type { Editor, InputProps } from './editor.ts';
import styles from './editors.module.css';
import { TextInput } from './text-editors.tsx';

/** A stored value that is no longer offered stays in the list, so that opening the form does not change it. */
function choicesWith(property: ViewProperty, stored: string[]): Selection[] {
  const offered = selectionsOf(property) ?? [];
  const gone = stored.filter((name) => name !== '' && !offered.some((choice) => choice.Name === name));
  return [...offered, ...[...new Set(gone)].map((Name) => ({ Name, DisplayName: Name, IsDefault: false }))];
}

function Select(props: InputProps): ReactNode {
  const { property, text, onChange, control } = props;
  const { t } = useTranslation();
  if (!selectionsOf(property)) return <TextInput {...props} />;
  return (
    <select {...control} className={inputs.input} value={text} onChange={(event) => onChange(event.target.value)}>
      {(text === '' || !property.IsRequired) && (
        <option value="">
          {findPolicy(property, 'HelpPolicy')?.Placeholder ?? t(property.IsRequired ? 'fields.choose' : 'fields.none')}
        </option>
      )}
      {choicesWith(property, [property.Value ?? '', text]).map(({ Name, DisplayName }, index) => (
        <option key={index} value={Name}>
          {DisplayName}
        </option>
      ))}
    </select>
  );
}

function ChoiceCards({ property, text, onChange, control }: InputProps): ReactNode {
  const details = findPolicy(property, 'ChoiceDetailsPolicy')?.Choices ?? [];
  return (
    <div {...control} role="radiogroup" className={styles.cards}>
      {details.map(({ Name, Label, Description, DisabledReason }) => (
        <label key={Name} className={styles.card}>
          <input
            type="radio"
            name={control.id}
            value={Name}
            checked={text === Name}
            disabled={DisabledReason !== undefined}
            onChange={() => onChange(Name)}
          />
          <strong>
            {Label ?? selectionsOf(property)?.find((choice) => choice.Name === Name)?.DisplayName ?? Name}
          </strong>
          <span>{DisabledReason ?? Description}</span>
        </label>
      ))}
    </div>
  );
}

function MultiSelect({ property, text, onChange, control }: InputProps): ReactNode {
  const chosen = splitChoices(text).names;
  const stored = splitChoices(property.Value ?? '').names;
  const choices = choicesWith(property, stored);
  // Stored choices keep their places, so that taking one off and on again changes nothing.
  const toggle = (name: string): void =>
    onChange(
      encodeList(
        [...new Set([...stored, ...chosen, name])].filter((each) => chosen.includes(each) !== (each === name)),
      ),
    );
  return (
    <div {...control} aria-required={undefined} role="group" className={styles.checks}>
      {choices.map(({ Name, DisplayName }) => (
        <label key={Name} className={inputs.check}>
          <input type="checkbox" value={Name} checked={chosen.includes(Name)} onChange={() => toggle(Name)} />
          {DisplayName}
        </label>
      ))}
    </div>
  );
}

function Checkbox({ text, onChange, control }: InputProps): ReactNode {
  return (
    <input
      {...control}
      aria-required={undefined}
      type="checkbox"
      checked={text === 'true'}
      onChange={(event) => onChange(String(event.target.checked))}
    />
  );
}

export const selectEditor: Editor = { Input: Select };
export const choiceCardsEditor: Editor = { Input: ChoiceCards, label: 'group' };
export const checkboxEditor: Editor = {
  Input: Checkbox,
  label: 'inline',
  toText: (value) => String(decodeBoolean(value) ?? false),
};

export const multiSelectEditor: Editor = {
  Input: MultiSelect,
  label: 'group',
  toText: (value) => encodeList(splitChoices(value).names),
  toWire(text, property) {
    const { separator } = splitChoices(property.Value ?? '');
    return { value: separator ? splitChoices(text).names.join(separator) : text };
  },
};
