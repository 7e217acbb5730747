import type { ReactNode } from 'react';
import { pagePath } from '../../protocol/paths.ts';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { dashboardName } from '../../protocol/client/adapters/tool-lists.ts';
import { useText } from '../locale/use-text.ts';
import { useFormats } from '../shell-context.ts';
import { Icon } from '../ui/icon.tsx';
import { PageLink } from '../ui/page-link.tsx';
import { Brand } from './doorway.tsx';
import styles from './frame.module.css';

function Count({ entry }: { entry: EntityView }): ReactNode {
  const formats = useFormats();
  const count = findPolicy(entry, 'CountPolicy')?.Count;
  return count ? <span data-tool-count>{formats.number(count)}</span> : null;
}

export function SideBar({
  entries,
  active,
  children,
}: {
  entries: EntityView[];
  active?: string;
  children?: ReactNode;
}): ReactNode {
  const t = useText();
  return (
    <nav className={styles.side} aria-label={t('app.tools')}>
      <div className={styles.logo}>
        <Brand />
      </div>
      <ul>
        {entries.map((entry) => (
          <li key={dashboardName(entry)}>
            <PageLink
              to={pagePath({ viewName: dashboardName(entry) })}
              data-tool={dashboardName(entry)}
              aria-current={dashboardName(entry) === active ? 'true' : undefined}
            >
              <Icon name={entry.Icon} />
              {entry.DisplayName}
              <Count entry={entry} />
            </PageLink>
          </li>
        ))}
      </ul>
      {children}
    </nav>
  );
}
