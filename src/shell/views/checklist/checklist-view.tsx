import { Check, CircleAlert } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { inAppPath } from '../../../protocol/client/adapters/links.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button, buttonClass } from '../../ui/button.tsx';
import { PageLink } from '../../ui/page-link.tsx';
import { showToast } from '../../ui/toasts.tsx';
import { Panel } from '../panel.tsx';
import { useActionEntries } from '../use-action-entries.ts';
import type { ViewProps } from '../view.tsx';
import styles from './checklist.module.css';

const isMet = (check: EntityView): boolean => findPolicy(check, 'CheckPolicy')?.IsMet === true;

function CheckLine({ check, owner }: { check: EntityView; owner: EntityView }): ReactNode {
  const { t } = useTranslation();
  const id = useId();
  const toEntry = useActionEntries();
  const action = findPolicy(check, 'FixPolicy')?.Action;
  const entry = action && toEntry(action, owner);
  const href = inAppPath(findPolicy(check, 'LinkPolicy')?.Href ?? '');
  const Sign = isMet(check) ? Check : CircleAlert;
  return (
    <li data-check={check.ItemId} data-met={isMet(check)}>
      <Sign role="img" aria-hidden={false} aria-label={t(isMet(check) ? 'checklist.met' : 'checklist.unmet')} />
      <span id={id}>{check.DisplayName}</span>
      {href && (
        <PageLink to={href} className={buttonClass('text')} aria-describedby={id} data-fix>
          {t('checklist.fix')}
        </PageLink>
      )}
      {entry && (
        <Button
          variant="text"
          aria-describedby={id}
          aria-disabled={entry.isDisabled}
          title={entry.description ?? entry.label}
          data-fix
          onClick={entry.isDisabled ? () => showToast(entry.description ?? '', 'neutral') : entry.run}
        >
          {t('checklist.fix')}
        </Button>
      )}
    </li>
  );
}

/** A line per child, met or not, with the link or action that fixes it. */
export function ChecklistView({ view, contexts }: ViewProps): ReactNode {
  const { t } = useTranslation();
  const [met, total] = [view.ChildViews.filter(isMet).length, view.ChildViews.length];
  const score = (
    <span data-score>
      <Badge tone={met === total ? 'positive' : 'warning'}>{t('checklist.score', { met, total })}</Badge>
    </span>
  );
  return (
    <Panel view={view} contexts={contexts} badge={score}>
      <ul className={styles.checks}>
        {view.ChildViews.map((check) => (
          <CheckLine key={check.ItemId} check={check} owner={view} />
        ))}
      </ul>
    </Panel>
  );
}
