import { useTranslation } from 'react-i18next';
import { useLocation, useNavigate } from 'react-router';
import { offeredActions, sortActions } from '../../../protocol/client/adapters/row-actions.ts';
import { dashboardName } from '../../../protocol/client/adapters/tool-lists.ts';
import { pagePath } from '../../../protocol/paths.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { usePreferences } from '../../shell-context.ts';
import type { MenuEntry } from '../../ui/menu-button.tsx';
import { inspect } from '../../views/inspection.tsx';
import { type ToEntry, useActionEntries } from '../../views/use-action-entries.ts';
import { type Place, usePlaces } from '../../views/use-remembered.ts';

/** Those of the page and its panels. An action that needs a row is left to its row. */
function actionsIn(view: EntityView, toEntry: ToEntry): MenuEntry[] {
  const hasRows = /^(table|list|gallery|grid)$/i.test(view.UiHint);
  const own = (hasRows ? sortActions(view).forView : offeredActions(view)).map((action) => toEntry(action, view));
  const entries = own.map((entry) => ({
    ...entry,
    id: `${view.Name} ${entry.id}`,
    description: entry.description ?? view.DisplayName,
  }));
  return [...entries, ...(hasRows ? [] : view.ChildViews.flatMap((child) => actionsIn(child, toEntry)))];
}

export type Commands = Record<'actions' | 'recent' | 'tools' | 'saved' | 'settings', MenuEntry[]>;

/** All that the palette can do without asking the engine. */
export function useCommands(page: EntityView | undefined, tools: EntityView[], settings: MenuEntry[]): Commands {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { pathname } = useLocation();
  const toEntry = useActionEntries();
  const [{ theme }, setPreferences] = usePreferences();
  const [[recent], [saved]] = [usePlaces('recent'), usePlaces('searches')];
  const goTo = ({ label, path }: Place): MenuEntry => ({ id: path, label, run: () => void navigate(path) });
  const isDark = theme === 'dark' || (theme === 'system' && matchMedia('(prefers-color-scheme: dark)').matches);
  const otherTheme = isDark ? 'light' : 'dark';

  return {
    actions: page ? actionsIn(page, toEntry) : [],
    recent: recent.filter(({ path }) => path !== pathname).map(goTo),
    tools: tools.map((tool) => goTo({ label: tool.DisplayName, path: pagePath({ viewName: dashboardName(tool) }) })),
    saved: saved.map(goTo),
    settings: [
      ...settings,
      { id: 'theme', label: t(`palette.${otherTheme}`), run: () => setPreferences({ theme: otherTheme }) },
      ...(page ? [{ id: 'inspect', label: t('inspector.openPage'), run: () => inspect(page) }] : []),
    ],
  };
}
