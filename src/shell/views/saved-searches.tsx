import { Bookmark, BookmarkCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation, useNavigate } from 'react-router';
import { MenuButton } from '../ui/menu-button.tsx';
import { usePlaces } from './use-remembered.ts';

/** Saves the search on this page, with its order and page size, and opens those saved before. */
export function SavedSearches({ term }: { term: string }): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { pathname, search } = useLocation();
  const [all, setAll] = usePlaces('searches');
  const here = all.filter(({ path }) => path.startsWith(`${pathname}?`));
  const current = here.find(({ label }) => label === term);
  const toggle = (): void =>
    setAll(current ? all.filter((saved) => saved !== current) : [...all, { label: term, path: pathname + search }]);
  return (
    <MenuButton
      data-menu="searches"
      label={t('search.saved')}
      aria-label={t('search.saved')}
      groups={() => [
        here.map(({ label, path }) => ({ id: path, label, run: () => void navigate(path) })),
        [
          {
            id: 'save',
            label: t(current ? 'search.forget' : 'search.save'),
            isDisabled: term === '',
            description: term === '' ? t('search.searchFirst') : undefined,
            run: toggle,
          },
        ],
      ]}
    >
      {current ? <BookmarkCheck /> : <Bookmark />}
    </MenuButton>
  );
}
