import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { type PageAddress, pagePath } from '../../protocol/paths.ts';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { inAppPath } from '../../protocol/client/adapters/links.ts';
import { useText } from '../locale/use-text.ts';
import { Badge } from '../ui/badge.tsx';
import { MenuButton } from '../ui/menu-button.tsx';
import { PageLink } from '../ui/page-link.tsx';
import { ActionButton } from '../views/action-button.tsx';
import { useActionEntries } from '../views/use-action-entries.ts';
import { OtherPlaces } from './other-places.tsx';
import type { PageLayout } from './page-layout.ts';
import styles from './page.module.css';
import type { CurrentPage } from './use-current-page.ts';

function VersionMenu({ view, address }: { view: EntityView; address: PageAddress }): ReactNode {
  const t = useText();
  const navigate = useNavigate();
  const versions = findPolicy(view, 'PagePolicy')?.Versions;
  const label = t('page.version', { number: view.EntityVersion });
  if (!versions) return view.EntityVersion > 1 && <span className="muted">{label}</span>;
  const entries = versions.map(({ EntityVersion, Text, Tone }) => ({
    id: String(EntityVersion),
    label: t('page.version', { number: EntityVersion }),
    trailing: <Badge tone={Tone}>{Text}</Badge>,
    isChosen: EntityVersion === view.EntityVersion,
    run: () => void navigate(pagePath({ ...address, entityVersion: EntityVersion })),
  }));
  return (
    <MenuButton data-menu="versions" label={t('page.versions')} groups={() => [entries]}>
      {label}
      <ChevronDown />
    </MenuButton>
  );
}

interface PageHeadingProps {
  view: EntityView;
  address: PageAddress;
  current: CurrentPage;
  actions: PageLayout['actions'];
}

export function PageHeading({ view, address, current, actions }: PageHeadingProps): ReactNode {
  const t = useText();
  const toEntry = useActionEntries();
  const stated = findPolicy(view, 'PagePolicy');
  const entries = actions.map(({ action, owner }) => toEntry(action, owner));
  const primary = entries.find((entry) => entry.isPrimary && !entry.isDisabled);
  // An engine that describes its pages marks what deserves a button. For any other, the first two get one.
  const buttons = entries
    .filter((entry) => entry !== primary && !entry.isDisabled && !entry.isDanger && (!stated || entry.shortLabel))
    .slice(0, 2);
  const others = entries.filter((entry) => entry !== primary && !buttons.includes(entry));

  return (
    <div className={styles.heading} data-page-heading>
      {current.breadcrumbs.length > 0 && (
        <nav aria-label={t('page.breadcrumbs')} className={styles.breadcrumbs}>
          <ol>
            {current.breadcrumbs.map(({ DisplayName, Href }, index) => (
              <li key={index}>
                <PageLink to={inAppPath(Href) ?? '/'}>{DisplayName}</PageLink>
              </li>
            ))}
          </ol>
          <OtherPlaces trails={current.otherTrails} entityId={address.entityId} />
        </nav>
      )}
      <div className={styles.titleRow}>
        <h1 className={styles.title} tabIndex={-1}>
          {current.info.title}
        </h1>
        {stated?.Status && (
          <span data-status>
            <Badge tone={stated.Status.Tone}>{stated.Status.Text}</Badge>
          </span>
        )}
        {address.entityId && <VersionMenu view={view} address={address} />}
      </div>
      <div className={styles.actions}>
        {buttons.map((entry) => (
          <ActionButton key={entry.id} entry={entry} variant="plain" />
        ))}
        {primary && <ActionButton entry={primary} variant="primary" />}
        {others.length > 0 && (
          <MenuButton
            data-menu="view"
            variant="plain"
            label={t('actions.more')}
            groups={() => [others.filter((entry) => !entry.isDanger), others.filter((entry) => entry.isDanger)]}
          />
        )}
      </div>
    </div>
  );
}
