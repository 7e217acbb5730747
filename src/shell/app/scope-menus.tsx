import { useQuery } from '@tanstack/react-query';
import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { canonicalLocale, languageName } from '../../protocol/language.ts';
import { pagePath, parsePagePath } from '../../protocol/paths.ts';
import { humanize, sameName } from '../../protocol/views.ts';
import type { ToolEntry } from '../../protocol/client/adapters/tool-lists.ts';
import { toolListQuery } from '../client/queries.ts';
import { useText } from '../locale/use-text.ts';
import { useClient, usePreferences } from '../shell-context.ts';
import { Badge } from '../ui/badge.tsx';
import { MenuButton, type MenuEntry } from '../ui/menu-button.tsx';
import styles from './frame.module.css';

/** Where the engine gives no list, the configured value is the only one. */
function useToolList(name: 'Environments' | 'Languages', chosen: string): ToolEntry[] {
  const entries = useQuery(toolListQuery(useClient(), name)).data ?? [];
  return entries.some(({ Name }) => sameName(Name, chosen))
    ? entries
    : [{ Name: chosen, DisplayName: chosen }, ...entries];
}

function asChoices(entries: ToolEntry[], chosen: string, choose: (name: string) => void): MenuEntry[] {
  return entries.map(({ Name, DisplayName }) => ({
    id: Name,
    label: DisplayName,
    isChosen: sameName(Name, chosen),
    run: () => choose(Name),
  }));
}

export function EnvironmentMenu(): ReactNode {
  const t = useText();
  const { environment } = useClient().scope;
  const [, setPreferences] = usePreferences();
  const { pathname, search } = useLocation();
  const navigate = useNavigate();
  const choices = asChoices(useToolList('Environments', environment), environment, (name) => {
    setPreferences({ environment: name });
    // Another environment may not have this version.
    const address = parsePagePath(pathname);
    if (address?.entityVersion)
      void navigate(pagePath({ ...address, entityVersion: undefined }) + search, { replace: true });
  });
  const name = choices.find((choice) => choice.isChosen)?.label;
  return (
    <MenuButton
      data-menu="environment"
      label={t('app.environment')}
      aria-label={t('app.environmentIs', { name })}
      groups={() => [choices]}
    >
      <Badge tone={sameName(environment, useClient().connection.config.EnvironmentName) ? 'neutral' : 'warning'}>
        {name}
      </Badge>
    </MenuButton>
  );
}

export function LanguageMenu(): ReactNode {
  const t = useText();
  const { language, locale } = useClient().scope;
  const [, setPreferences] = usePreferences();
  const entries = useToolList('Languages', language);
  const tags = entries.map(({ Name }) => Name);
  const named = entries.map(({ Name, DisplayName }) => {
    const hasOnlyTag = [Name, humanize(Name)].includes(DisplayName) && canonicalLocale(Name);
    return { Name, DisplayName: hasOnlyTag ? languageName(Name, locale, tags) : DisplayName };
  });
  const choices = asChoices(named, language, (name) => setPreferences({ language: name }));
  const label = t('app.contentIs', { name: choices.find((choice) => choice.isChosen)?.label });
  return (
    <MenuButton data-menu="language" label={t('app.contentLanguage')} aria-label={label} groups={() => [choices]}>
      <Languages className={styles.narrowOnly} />
      <span className={styles.wideOnly}>{label}</span>
    </MenuButton>
  );
}
