import i18next from 'i18next';
import { useEffect, useEffectEvent } from 'react';
import { useNavigate } from 'react-router';
import { dashboardName } from '../../protocol/client/adapters/tool-lists.ts';
import { pagePath } from '../../protocol/paths.ts';
import type { EntityView } from '../../protocol/types.ts';
import { usePreferences } from '../shell-context.ts';
import { isComposing } from '../ui/hooks.ts';

export const modifierKey = (): string =>
  /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : i18next.t('shortcuts.control');

const find = (selector: string): HTMLElement | null => document.querySelector(`main ${selector}`);

/** The keys of the whole page. They rest while a dialog or a menu is open, and single keys also while typing. */
export function useShortcuts(tools: EntityView[], open: (what: 'palette' | 'shortcuts') => void): void {
  const [{ singleKeys }] = usePreferences();
  const navigate = useNavigate();

  function singleKey(key: string): (() => unknown) | undefined {
    const tool = /^[1-9]$/.test(key) ? tools[Number(key) - 1] : undefined;
    if (tool) return () => navigate(pagePath({ viewName: dashboardName(tool) }));
    const searchBox = find('[data-search-term]');
    return {
      '?': () => open('shortcuts'),
      '/': () => (searchBox ? searchBox.focus() : open('palette')),
      e: () => find('[data-panel-header] [data-action^=Edit i]')?.click(),
      p: () => find('[data-primary]')?.click(),
    }[key];
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || isComposing(event) || document.querySelector('[role=dialog]')) return;
    const key = event.key.toLowerCase();
    const hasModifier = event.ctrlKey || event.metaKey;
    const isTyping =
      (event.target as Element).closest('input:not([type=checkbox]), textarea, select, [contenteditable]') !== null;
    const isPlain = singleKeys && !hasModifier && !event.altKey && !isTyping && key.length === 1;
    const run = hasModifier && key === 'k' ? () => open('palette') : isPlain ? singleKey(key) : undefined;
    if (!run) return;
    event.preventDefault();
    run();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
