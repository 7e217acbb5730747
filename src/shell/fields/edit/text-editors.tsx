import i18next from 'i18next';
import type { ReactNode } from 'react';
import { findPolicy } from '../../../protocol/policies.ts';
import type { ViewProperty } from '../../../protocol/types.ts';
import { decodeList, encodeList } from '../../../protocol/values.ts';
import styles from '../../ui/input.module.css';
import type { Editor, InputProps, WireReading } from './editor.ts';

/** Checked on submit rather than by `maxlength`, which would cut a pasted text in silence. */
function withinLength(value: string, property: ViewProperty): WireReading {
  const max = Number(findPolicy(property, 'MaxLengthPolicy')?.MaxLengthAllow) || Infinity;
  return value.length > max ? { error: i18next.t('fields.tooLong', { max, length: value.length }) } : { value };
}

export function TextInput({ property, text, onChange, control }: InputProps): ReactNode {
  const placeholder = findPolicy(property, 'HelpPolicy')?.Placeholder;
  return (
    <input
      {...control}
      className={styles.input}
      autoComplete="off"
      placeholder={placeholder}
      value={text}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

function TextArea({ text, onChange, control }: InputProps): ReactNode {
  return (
    <textarea
      {...control}
      className={styles.input}
      rows={3}
      value={text}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

export const textEditor: Editor = { Input: TextInput, toWire: withinLength };

export const multiLineEditor: Editor = {
  Input: TextArea,
  toText: (value) => value.replace(/\r\n?/g, '\n'),
  toWire: (text, property) =>
    withinLength(property.Value?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text, property),
};

/** A list, one entry to a line. */
export const linesEditor: Editor = {
  Input: TextArea,
  toText: (value) => decodeList(value)?.join('\n') ?? value,
  toWire: (text) => ({
    value: encodeList(
      text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean),
    ),
  }),
};
