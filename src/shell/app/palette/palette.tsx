import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { fold, searchWords } from '../../../protocol/fold.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { isComposing } from '../../ui/hooks.ts';
import type { MenuEntry } from '../../ui/menu-button.tsx';
import lists from '../../ui/popover.module.css';
import type { CurrentPage } from '../use-current-page.ts';
import styles from './palette.module.css';
import { useCommands } from './use-commands.ts';
import { useSearchEntries } from './use-search-entries.ts';

const SHOWN_UNASKED = 5;

function narrowed(entries: MenuEntry[], term: string): MenuEntry[] {
  if (term === '') return entries.filter((entry) => !entry.isDisabled && !entry.isDanger).slice(0, SHOWN_UNASKED);
  const words = searchWords(term);
  return entries.filter(({ label, description = '', isDisabled }) =>
    words.every((word) => fold(`${label} ${isDisabled ? '' : description}`).includes(word)),
  );
}

interface PaletteProps {
  current: CurrentPage;
  tools: EntityView[];
  settings: MenuEntry[];
  onClose: () => void;
}

export function Palette({ current, tools, settings, onClose }: PaletteProps): ReactNode {
  const { t } = useTranslation();
  const id = useId();
  const [text, setText] = useState('');
  // By key, so that hits which arrive late do not move what the arrow keys chose.
  const [chosenKey, setChosenKey] = useState<string>();
  const term = text.trim();
  const commands = useCommands(current.view, tools, settings);
  const { hits, scopes } = useSearchEntries(tools, term);

  const known = (['actions', 'recent', 'tools', 'saved', 'settings'] as const).map((name) => ({
    name,
    entries: name === 'tools' && term === '' ? commands.tools : narrowed(commands[name], term),
  }));
  const groups = [...known, { name: 'hits', entries: hits } as const, { name: 'scopes', entries: scopes } as const]
    .map(({ name, entries }) => ({ name, entries: entries.map((entry) => ({ ...entry, key: `${name} ${entry.id}` })) }))
    .filter(({ entries }) => entries.length > 0);
  const all = groups.flatMap(({ entries }) => entries);
  const open = all.filter((entry) => !entry.isDisabled);
  const active = open.find(({ key }) => key === chosenKey) ?? open[0];
  const activeId = active && `${id}-${all.indexOf(active)}`;
  useEffect(() => document.getElementById(activeId ?? '')?.scrollIntoView({ block: 'nearest' }), [activeId]);

  const run = (entry: MenuEntry): void => {
    flushSync(onClose);
    entry.run();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!active || isComposing(event.nativeEvent) || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step) setChosenKey(open.at((open.indexOf(active) + step) % open.length)?.key);
    else run(active);
  };

  return (
    <Dialog isBare name="endcap:palette" title={t('palette.title')} onClose={onClose}>
      <div className={styles.input}>
        <Search />
        <input
          autoFocus
          role="combobox"
          aria-expanded
          aria-controls={id}
          aria-activedescendant={activeId}
          aria-label={t('palette.open')}
          placeholder={t('palette.open')}
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setChosenKey(undefined);
          }}
          onKeyDown={onKeyDown}
        />
      </div>
      <div
        id={id}
        role="listbox"
        aria-label={t('palette.title')}
        className={styles.list}
        onMouseDown={(event) => event.preventDefault()}
      >
        {groups.map(({ name, entries }) => (
          <div
            key={name}
            role="group"
            aria-label={t(`palette.groups.${name}`)}
            className={lists.group}
            data-group={name}
          >
            <p aria-hidden>{t(`palette.groups.${name}`)}</p>
            {entries.map((entry) => (
              <div
                key={entry.key}
                id={`${id}-${all.indexOf(entry)}`}
                role="option"
                aria-selected={entry === active}
                aria-disabled={entry.isDisabled}
                className={lists.item}
                data-action={entry.action}
                data-focused={entry === active || undefined}
                data-focus-visible={entry === active || undefined}
                data-disabled={entry.isDisabled || undefined}
                onPointerMove={() => entry.isDisabled || setChosenKey(entry.key)}
                onClick={() => entry.isDisabled || run(entry)}
              >
                {entry.label}
                <span>{entry.description}</span>
              </div>
            ))}
          </div>
        ))}
      </div>
      {all.length === 0 && <p className={styles.none}>{t('search.noMatches')}</p>}
    </Dialog>
  );
}
