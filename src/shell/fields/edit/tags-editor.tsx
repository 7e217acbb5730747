import { X } from 'lucide-react';
import type { ClipboardEvent, KeyboardEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { decodeList, encodeList } from '../../../protocol/values.ts';
import { Badge } from '../../ui/badge.tsx';
import { classes } from '../../ui/classes.ts';
import { isComposing } from '../../ui/hooks.ts';
import inputs from '../../ui/input.module.css';
import type { Editor, InputProps } from './editor.ts';
import styles from './editors.module.css';

const tidy = (tags: string[]): string[] => [...new Set(tags.map((tag) => tag.trim()).filter(Boolean))];

/** The last entry of its text is the tag being typed, so that one is saved even if Enter was never pressed. */
function TagsInput({ text, onChange, control }: InputProps): ReactNode {
  const { t } = useTranslation();
  const tags = decodeList(text) ?? [];
  const typed = tags.pop() ?? '';
  const change = (next: string[], nextTyped: string): void => onChange(encodeList([...next, nextTyped]));

  const onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event.nativeEvent)) return;
    if (event.key === ',' || (event.key === 'Enter' && typed !== '')) change(tidy([...tags, typed]), '');
    else if (event.key === 'Backspace' && typed === '' && tags.length > 0) change(tags.slice(0, -1), tags.at(-1) ?? '');
    else return;
    event.preventDefault();
  };

  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text').split(/[,、\t\r\n]/);
    if (pasted.length < 2) return;
    event.preventDefault();
    change(tidy([...tags, typed, ...pasted]), '');
  };

  return (
    <div className={classes(inputs.box, styles.tags)}>
      {tags.map((tag, index) => (
        <Badge key={index}>
          {tag}
          <button
            type="button"
            tabIndex={-1}
            aria-label={t('fields.removeTag', { tag })}
            onClick={() => change(tags.toSpliced(index, 1), typed)}
          >
            <X />
          </button>
        </Badge>
      ))}
      <input
        {...control}
        autoComplete="off"
        placeholder={t('fields.addTag')}
        value={typed}
        onChange={(event) => change(tags, event.target.value)}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
      />
    </div>
  );
}

export const tagsEditor: Editor = {
  Input: TagsInput,
  toText: (value) => encodeList([...(decodeList(value) ?? []), '']),
  toWire: (text) => ({ value: encodeList(tidy(decodeList(text) ?? [])) }),
};
