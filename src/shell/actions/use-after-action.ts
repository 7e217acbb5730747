import i18next from 'i18next';
import { useLocation, useNavigate } from 'react-router';
import { pagePath, parsePagePath } from '../../protocol/paths.ts';
import type { Command } from '../../protocol/types.ts';
import { inAppPath } from '../../protocol/client/adapters/links.ts';
import { redirectIn, savedIn } from '../../protocol/client/commands.ts';
import { useShell } from '../shell-context.ts';
import { toneOfCode } from '../ui/notice.tsx';
import { showToast } from '../ui/toasts.tsx';

export function announce({ Messages }: Command): void {
  const told = Messages.filter(({ Text }) => Text);
  for (const { Text, Code } of told) showToast(Text, toneOfCode(Code) === 'neutral' ? 'positive' : toneOfCode(Code));
  if (told.length === 0) showToast(i18next.t('actions.done'));
}

/** Shows what an action left: its redirect, the version that it saved into, or this page afresh. */
export function useAfterAction(): (result?: Command) => void {
  const { queries } = useShell();
  const { pathname, search } = useLocation();
  const navigate = useNavigate();
  return (result) => {
    const address = parsePagePath(pathname);
    const redirect = result && inAppPath(redirectIn(result) ?? '');
    const version = result && address?.entityVersion && savedIn(result, address.entityId)?.EntityVersion;
    const isLeaving = Boolean(redirect) && redirect !== pathname + search;
    // The page that is left may no longer exist, so only the next one is fetched.
    void queries.invalidateQueries({ refetchType: 'none' });
    void queries.refetchQueries({
      type: 'active',
      predicate: ({ queryKey }) => !isLeaving || !queryKey.includes('page'),
    });
    if (redirect && isLeaving) void navigate(redirect);
    else if (version && version !== address.entityVersion) {
      void navigate(pagePath({ ...address, entityVersion: version }) + search, {
        replace: true,
        preventScrollReset: true,
      });
    }
  };
}
