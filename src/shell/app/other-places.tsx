import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { inAppPath } from '../../protocol/client/adapters/links.ts';
import type { Crumb } from '../../protocol/extensions.ts';
import { parsePagePath } from '../../protocol/paths.ts';
import { useText } from '../locale/use-text.ts';
import { MenuButton } from '../ui/menu-button.tsx';
import { entityIdsOf } from './use-way.ts';

/** The places that hold an entity besides the one in its breadcrumbs. */
export function OtherPlaces({ trails, entityId }: { trails: Crumb[][]; entityId: string }): ReactNode {
  const t = useText();
  const navigate = useNavigate();
  if (trails.length === 0) return null;
  const entries = trails.map((trail, index) => {
    const places = trail.slice(1).filter(({ Href }) => parsePagePath(Href)?.entityId !== entityId);
    return {
      id: String(index),
      label: places.map(({ DisplayName }) => DisplayName).join(' / '),
      run: () => void navigate(inAppPath(places.at(-1)?.Href ?? '') ?? '/', { state: { way: entityIdsOf(places) } }),
    };
  });
  return (
    <MenuButton data-other-places label={t('tree.otherPlaces')} groups={() => [entries]}>
      {t('tree.otherPlaces')}
      <ChevronDown />
    </MenuButton>
  );
}
