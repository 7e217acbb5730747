import { ChevronRight } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { inAppPath } from '../../../protocol/client/adapters/links.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { failureText } from '../../client/failure-text.ts';
import { useFormats } from '../../shell-context.ts';
import { PageLink } from '../../ui/page-link.tsx';
import { showToast } from '../../ui/toasts.tsx';
import { rowForKey } from './keys.ts';
import { canMove, canTake, keyDestination } from './moves.ts';
import { keyOf, parentOf, type TreeRow } from './rows.ts';
import styles from './tree.module.css';
import { useDrag } from './use-drag.ts';
import { useMove } from './use-move.ts';
import { useTree } from './use-tree.ts';

const pathOf = (row: TreeRow): string => inAppPath(row.href ?? '') ?? '/';

interface TreeProps {
  /** The view that `action` is submitted with. */
  source: EntityView;
  action: string;
  /** The ids from a root down to the current page. The last that is a node is marked. */
  way: string[];
}

export function Tree({ source, action, way }: TreeProps): ReactNode {
  const { t } = useTranslation();
  const formats = useFormats();
  const navigate = useNavigate();
  const helpId = useId();
  const element = useRef<HTMLDivElement>(null);
  const { root, rows, error, isBusy, open, close, reveal } = useTree(source, action, way);
  const [focused, setFocused] = useState<string[]>([]);
  const [cut, setCut] = useState<TreeRow>();
  const policy = root && findPolicy(root, 'TreeMovePolicy');
  const move = useMove(policy, (path) => {
    reveal(path);
    setFocused(path);
  });
  const dragging = useDrag(move);
  const nearest = (path: string[]): TreeRow | undefined =>
    rows.findLast((row) => row.key === keyOf(path.slice(0, row.path.length)));
  const current = nearest(way);
  const stop = nearest(focused) ?? current ?? rows[0];

  useEffect(() => {
    element.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [current?.key]);
  // A row that moves, or a page that turns, can take the focused element away.
  const held = useRef<Element>(undefined);
  useEffect(() => {
    const isLost = held.current?.isConnected === false && document.activeElement === document.body;
    const row = element.current?.querySelector<HTMLElement>('[tabindex="0"]');
    // Taking the focus from a link that is being pressed would cancel its row's drag.
    if (row?.contains(document.activeElement)) return;
    if (isLost || element.current?.contains(document.activeElement)) row?.focus();
  }, [stop?.key, stop?.index]);

  const toggle = (row: TreeRow): void => (row.isOpen ? close(row.path) : open(row.path));
  const activate = (row: TreeRow): void => {
    if (row.turn) open(parentOf(row), { Skip: String(row.turn.skip) });
    else void navigate(pathOf(row), { state: { way: row.path } });
  };
  const onKey = (event: KeyboardEvent, row: TreeRow): void => {
    const { key, altKey } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const next = isCommand || altKey ? undefined : rowForKey(key, row, rows);
    if (altKey && key.startsWith('Arrow')) {
      const destination = !isBusy && keyDestination(key, row, rows);
      if (destination) move(row, destination);
    } else if (isCommand && key === 'x' && canMove(row)) {
      setCut(row);
      showToast(t('tree.cut', { name: row.label }), 'neutral');
    } else if (cut && (key === 'Escape' || (isCommand && key === 'v' && canTake(row)))) {
      if (isCommand) move(cut, { parent: row.path });
      setCut(undefined);
    } else if (key === 'Enter' || key === ' ') activate(row);
    else if (row.isOpen !== undefined && key === (row.isOpen ? 'ArrowLeft' : 'ArrowRight')) toggle(row);
    else if (next) setFocused(next.path);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const hasHelp = policy !== undefined && !policy.DisabledReason;
  return (
    <div className={styles.tree}>
      {rows.length > 0 && (
        <div ref={element} role="tree" aria-label={root?.DisplayName} aria-describedby={hasHelp ? helpId : undefined}>
          {rows.map((row) => (
            <div
              key={row.key}
              role="treeitem"
              tabIndex={row === stop ? 0 : -1}
              aria-level={row.path.length}
              aria-posinset={row.turn ? undefined : row.index + 1}
              aria-setsize={row.turn ? undefined : row.siblings}
              aria-expanded={row.isOpen}
              aria-selected={row === current}
              aria-current={row === current || undefined}
              data-node={row.path.at(-1)}
              data-turn={row.turn?.to}
              data-cut={row.key === cut?.key || undefined}
              style={{ paddingLeft: Math.max(0, row.path.length - 2) * 14 }}
              onFocus={({ currentTarget }) => {
                held.current = currentTarget;
                if (row !== stop) setFocused(row.path);
              }}
              onClick={({ target }) => ((target as Element).closest('[data-toggle]') ? toggle(row) : activate(row))}
              onKeyDown={(event) => onKey(event, row)}
              {...dragging(row)}
            >
              <span className={styles.toggle} data-toggle={row.isOpen}>
                {row.isOpen !== undefined && <ChevronRight />}
              </span>
              {row.turn ? (
                <span className={styles.label}>{t(`tree.${row.turn.to}`)}</span>
              ) : (
                <PageLink
                  className={styles.label}
                  to={pathOf(row)}
                  state={{ way: row.path }}
                  tabIndex={-1}
                  draggable={false}
                  onClick={(event) => event.stopPropagation()}
                >
                  {row.label}
                </PageLink>
              )}
              {row.note && <span className={styles.note}>{row.note}</span>}
              {row.count !== undefined && (
                <span className={styles.count}>
                  {formats.number(row.count)}
                  {row.hasMore && '+'}
                </span>
              )}
            </div>
          ))}
        </div>
      )}
      {error && <p role="status">{failureText(error)}</p>}
      {hasHelp && (
        <p id={helpId} className={styles.help}>
          {t('tree.help')}
        </p>
      )}
    </div>
  );
}
