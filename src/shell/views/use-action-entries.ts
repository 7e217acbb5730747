import { use, useCallback } from 'react';
import { useNavigate } from 'react-router';
import { findPolicy } from '../../protocol/policies.ts';
import type { ActionView, EntityView } from '../../protocol/types.ts';
import { sameName } from '../../protocol/views.ts';
import { ExpectContext, useStartAction } from '../actions/action-context.ts';
import { isDangerous, launchOf } from '../actions/launch.ts';
import { relatedListPath } from '../../protocol/client/adapters/links.ts';
import { failureText } from '../client/failure-text.ts';
import { useText } from '../locale/use-text.ts';
import { useClient } from '../shell-context.ts';
import type { MenuEntry } from '../ui/menu-button.tsx';
import { showToast } from '../ui/toasts.tsx';
import { PageContext } from './page-context.ts';

export interface ActionEntry extends MenuEntry {
  shortLabel?: string;
  isPrimary: boolean;
  /** Set for an action that only goes to another page. */
  href?: string;
  /** Gets its form ready. */
  prepare: () => void;
}

export type ToEntry = (action: ActionView, owner: EntityView, rows?: EntityView[]) => ActionEntry;

/** Turns the engine's actions into what buttons, menus and the palette show and run. */
export function useActionEntries(): ToEntry {
  const t = useText();
  const page = use(PageContext);
  const client = useClient();
  const start = useStartAction();
  const expect = use(ExpectContext);
  const navigate = useNavigate();
  return useCallback(
    (action, owner, rows) => {
      const stated = findPolicy(action, 'ActionPolicy');
      const href = sameName(action.UiHint, 'RelatedList') ? relatedListPath(action) : undefined;
      const values = findPolicy(action, 'ExportPolicy')?.Values;
      const run = (): void => {
        if (href) return void navigate(href);
        if (!values) return start(launchOf(action, { page, owner, rows }, client.scope));
        import('./table/engine-export.ts')
          .then(({ exportByEngine }) => exportByEngine(client, { action: action.Name, values, navigate }))
          .catch((error: unknown) => showToast(failureText(error), 'critical'));
      };
      const obstacle = action.IsEnabled
        ? href || values
          ? undefined
          : page.lockedBecause
        : (stated?.DisabledReason ?? t('actions.unavailable'));
      return {
        id: action.Name,
        action: action.Name,
        label: action.DisplayName,
        shortLabel: stated?.ShortLabel,
        description: obstacle,
        isDisabled: obstacle !== undefined,
        isDanger: isDangerous(action),
        isPrimary: stated ? stated.Emphasis === 'primary' : sameName(action.Name, 'PromoteToNextState'),
        href,
        run,
        prepare: () =>
          void (href ?? values ?? obstacle ?? expect(launchOf(action, { page, owner, rows }, client.scope))),
      };
    },
    [t, page, client, start, expect, navigate],
  );
}
