import { Check } from 'lucide-react';
import { type ReactNode, type RefObject, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { Menu, MenuItem, MenuSection, Popover, Text } from 'react-aria-components';
import type { MenuEntry } from './menu-button.tsx';
import styles from './popover.module.css';
import { RESTING_MS } from './use-intent.ts';

interface MenuPopoverProps {
  label: string;
  groups: MenuEntry[][];
  trigger: RefObject<HTMLButtonElement | null>;
  onClose: () => void;
}

/** Opened by Enter or a screen reader, the menu itself takes focus, and Enter would miss the entry that looks chosen. */
function passFocusOn(menu: HTMLElement | null): void {
  menu?.addEventListener('focus', () => menu.querySelector<HTMLElement>('[data-focused]')?.focus());
}

export function MenuPopover({ label, groups, trigger, onClose }: MenuPopoverProps): ReactNode {
  const resting = useRef(0);
  useEffect(() => () => clearTimeout(resting.current), []);
  // The pointer and the arrow keys both move the focus.
  const prepareSoon = ({ prepare }: MenuEntry): void => {
    clearTimeout(resting.current);
    if (prepare) resting.current = window.setTimeout(prepare, RESTING_MS);
  };
  const choose = (entry: MenuEntry): void => {
    // A dialog that the entry opens must find focus on the button, to return it there.
    flushSync(onClose);
    trigger.current?.focus();
    entry.run();
  };
  return (
    <Popover
      isOpen
      onOpenChange={onClose}
      triggerRef={trigger}
      placement="bottom end"
      offset={4}
      aria-label={label}
      className={styles.popover}
    >
      <Menu
        ref={passFocusOn}
        aria-label={label}
        autoFocus="first"
        shouldFocusWrap
        className={styles.list}
        escapeKeyBehavior="none"
      >
        {groups
          .filter((group) => group.length > 0)
          .map((group, index) => (
            <MenuSection
              key={index}
              className={styles.group}
              selectionMode={group[0]?.isChosen === undefined ? 'none' : 'single'}
              selectedKeys={group.filter((entry) => entry.isChosen).map((entry) => entry.id)}
            >
              {group.map((entry) => (
                <MenuItem
                  key={entry.id}
                  id={entry.id}
                  textValue={entry.label}
                  isDisabled={entry.isDisabled}
                  onAction={() => choose(entry)}
                  onFocus={() => prepareSoon(entry)}
                  className={styles.item}
                  data-danger={entry.isDanger || undefined}
                  data-action={entry.action}
                  data-entry={entry.id}
                >
                  {entry.isChosen !== undefined && <Check visibility={entry.isChosen ? 'visible' : 'hidden'} />}
                  <span className={styles.lines}>
                    <Text slot="label">{entry.label}</Text>
                    {entry.description && <Text slot="description">{entry.description}</Text>}
                  </span>
                  {entry.trailing}
                </MenuItem>
              ))}
            </MenuSection>
          ))}
      </Menu>
    </Popover>
  );
}
