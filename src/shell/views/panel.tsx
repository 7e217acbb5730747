import { type ReactNode, useId } from 'react';
import { findPolicy } from '../../protocol/policies.ts';
import type { ActionView, EntityView } from '../../protocol/types.ts';
import { offeredActions } from '../../protocol/client/adapters/row-actions.ts';
import { useText } from '../locale/use-text.ts';
import type { ContextTag } from '../registry.ts';
import { useFormats } from '../shell-context.ts';
import { MenuButton, type MenuEntry } from '../ui/menu-button.tsx';
import { ActionButton } from './action-button.tsx';
import { useInspectEntry } from './inspection.tsx';
import styles from './panel.module.css';
import { useActionEntries } from './use-action-entries.ts';
import { ViewNotices } from './view-notices.tsx';

export interface PanelProps {
  view: EntityView;
  contexts: readonly ContextTag[];
  count?: number;
  /** Stands at the end of the title's line. */
  badge?: ReactNode;
  /** Makes it one line, which says what to do next. */
  isEmpty?: boolean;
  /** All of the view's actions by default. */
  actions?: ActionView[];
  /** Actions that are only in the menu. */
  menuActions?: ActionView[];
  /** The renderer's own entries for the menu. */
  tools?: MenuEntry[];
  /** The view with the rows that are on screen, where those came later. */
  shown?: EntityView;
  children?: ReactNode;
}

const MOST_BUTTONS = 2;

/** The frame of every view: title, actions and notices. */
export function Panel({
  view,
  contexts,
  count,
  badge,
  isEmpty,
  actions = offeredActions(view),
  menuActions = [],
  tools = [],
  shown,
  children,
}: PanelProps): ReactNode {
  const t = useText();
  const formats = useFormats();
  const toEntry = useActionEntries();
  const titleId = useId();
  const isInDialog = contexts.includes('dialog');
  const inspection = useInspectEntry(shown ?? view);
  const entries = isInDialog ? [] : actions.map((action) => toEntry(action, view));
  const room = contexts.includes('narrow') || contexts.includes('aside') ? 1 : MOST_BUTTONS;
  const buttons = entries.filter((entry) => !entry.isDanger).slice(0, room);
  const menu = isInDialog
    ? []
    : [
        [...entries.filter((entry) => !buttons.includes(entry)), ...menuActions.map((action) => toEntry(action, view))],
        [...tools, ...inspection],
      ];
  const isUntitled = findPolicy(view, 'PanelPolicy')?.HidesTitle;
  const Title = isInDialog ? 'h3' : 'h2';

  return (
    <div
      role="group"
      className={styles.panel}
      aria-labelledby={titleId}
      data-view={view.Name}
      data-in-dialog={isInDialog || undefined}
      data-empty={isEmpty || undefined}
      data-untitled={isUntitled || undefined}
    >
      <div className={styles.header} data-panel-header>
        <Title id={titleId}>{view.DisplayName}</Title>
        {isEmpty && <p>{findPolicy(view, 'PanelPolicy')?.EmptyText ?? (isInDialog ? '' : t('views.empty'))}</p>}
        {!isEmpty && count !== undefined && <span data-count={count}>{formats.number(count)}</span>}
        <div className={styles.actions}>
          {badge}
          {buttons.toReversed().map((entry) => (
            <ActionButton key={entry.id} entry={entry} variant="text" />
          ))}
          {menu.flat().length > 0 && (
            <MenuButton data-menu="view" label={t('actions.moreFor', { name: view.DisplayName })} groups={() => menu} />
          )}
        </div>
      </div>
      <div className={styles.notices}>
        <ViewNotices view={view} />
      </div>
      {children}
    </div>
  );
}

export function PanelContent({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.content}>{children}</div>;
}
