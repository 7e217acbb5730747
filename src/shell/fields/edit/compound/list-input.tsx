import { ArrowDown, ArrowUp, Plus, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { entryModel } from '../../../../protocol/compound.ts';
import { findPolicy } from '../../../../protocol/policies.ts';
import { Button } from '../../../ui/button.tsx';
import type { TypedPart } from '../../typed-parts.ts';
import type { InputProps } from '../editor.ts';
import styles from './compound.module.css';
import { PartInput } from './part-input.tsx';
import { isFilled, readEntries, typedPart } from './reading.ts';
import { useParts } from './use-parts.ts';

/** Controls in which Alt and an arrow already mean something. */
const USES_ARROWS = 'select, textarea, [role=combobox], [contenteditable]';

/** Focuses the entry's first input, which may come a moment later, since editors load on demand. */
function focusInside(entry: HTMLElement): () => void {
  const focus = (): void => {
    const input = entry.querySelector<HTMLElement>('input, select, textarea, [contenteditable]');
    input?.focus();
    if (input) observer.disconnect();
  };
  const observer = new MutationObserver(focus);
  observer.observe(entry, { childList: true, subtree: true });
  focus();
  return () => observer.disconnect();
}

export function ListInput(props: InputProps): ReactNode {
  const { t } = useTranslation();
  const { property, control, editors, useSibling } = props;
  const { parts, setup, change, type } = useParts(props, readEntries);
  const [list, addButton] = [useRef<HTMLOListElement>(null), useRef<HTMLButtonElement>(null)];
  const [last, setLast] = useState<{ said?: string; added?: number; removed?: [number, TypedPart] }>({});
  const max = findPolicy(property, 'ListPolicy')?.MaxEntries ?? Infinity;
  const isFull = parts.length >= max;
  const filled = parts.filter(isFilled);

  useLayoutEffect(() => {
    const entry = last.added === undefined ? undefined : list.current?.children[last.added];
    return entry instanceof HTMLElement ? focusInside(entry) : undefined;
  }, [last, list]);

  function insert(index: number, part: TypedPart): void {
    change((all) => all.toSpliced(index, 0, { ...part, key: Math.max(-1, ...all.map(({ key }) => key)) + 1 }));
    setLast({ added: index });
  }
  function add(): void {
    const model = entryModel(property);
    if (model && !isFull) insert(parts.length, typedPart(editors, model, 0, setup.formats));
  }
  function remove(index: number, part: TypedPart): void {
    const neighbour = list.current?.children[index + 1] ?? list.current?.children[index - 1];
    (neighbour?.querySelector<HTMLElement>(':scope > * > [data-command=remove-entry]') ?? addButton.current)?.focus();
    change((all) => all.toSpliced(index, 1));
    setLast({ said: t('list.removed', { number: index + 1 }), removed: [index, part] });
  }
  function move(from: number, to: number, part: TypedPart): void {
    if (to < 0 || to >= parts.length) return;
    change((all) => all.toSpliced(from, 1).toSpliced(to, 0, part));
    setLast({ said: t('list.moved', { number: to + 1, total: parts.length }) });
  }
  function moveByKey(event: KeyboardEvent, index: number, part: TypedPart): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || !event.altKey || event.defaultPrevented || (event.target as Element).closest(USES_ARROWS)) return;
    event.preventDefault();
    move(index, index + step, part);
  }

  const { removed } = last;
  return (
    <div role="group" id={control.id} aria-labelledby={control['aria-labelledby']} className={styles.list}>
      <ol ref={list} hidden={parts.length === 0}>
        {parts.map((read, index) => {
          const { part } = read;
          const number = index + 1;
          const tool = (command: string, label: string, keys?: string) =>
            ({
              variant: 'quiet',
              'data-command': command,
              'aria-label': label,
              title: label + (keys ? ` (${keys})` : ''),
            }) as const;
          return (
            <li key={part.key} data-entry={index} onKeyDown={(event) => moveByKey(event, index, part)}>
              <span className={styles.number} aria-hidden>
                {setup.formats.number(String(number))}
              </span>
              <PartInput
                {...{ read, useSibling, outer: props, position: filled.indexOf(read) }}
                spokenName={t('list.entry', { name: property.DisplayName, number })}
                onChange={(text) => type(part.key, text)}
              />
              <div className={styles.tools}>
                <Button
                  {...tool('move-up', t('list.up', { number }), 'Alt+↑')}
                  aria-disabled={index === 0}
                  onClick={() => move(index, index - 1, part)}
                >
                  <ArrowUp />
                </Button>
                <Button
                  {...tool('move-down', t('list.down', { number }), 'Alt+↓')}
                  aria-disabled={number === parts.length}
                  onClick={() => move(index, index + 1, part)}
                >
                  <ArrowDown />
                </Button>
                <Button {...tool('remove-entry', t('list.remove', { number }))} onClick={() => remove(index, part)}>
                  <X />
                </Button>
              </div>
            </li>
          );
        })}
      </ol>
      <div className={styles.footer}>
        <Button
          ref={addButton}
          variant="text"
          data-command="add-entry"
          aria-disabled={isFull}
          aria-invalid={parts.length === 0 ? control['aria-invalid'] : undefined}
          aria-describedby={control['aria-describedby']}
          onClick={add}
        >
          <Plus />
          {t('list.add')}
        </Button>
        <span role="status">{isFull && !last.said ? t('list.full', { count: max }) : last.said}</span>
        {removed && !isFull && (
          <Button variant="text" data-command="restore-entry" onClick={() => insert(...removed)}>
            {t('list.restore')}
          </Button>
        )}
      </div>
    </div>
  );
}
