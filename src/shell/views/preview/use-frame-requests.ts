import { use } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { inAppPath } from '../../../protocol/client/adapters/links.ts';
import { offeredActions } from '../../../protocol/client/adapters/row-actions.ts';
import type { Preview, PreviewEdit } from '../../../protocol/extensions.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { useStartAction } from '../../actions/action-context.ts';
import { launchOf } from '../../actions/launch.ts';
import { useClient } from '../../shell-context.ts';
import { PageContext } from '../page-context.ts';

export interface FrameRequests {
  /** Gives the edit whose dialog it opened. */
  edit: (id: unknown) => PreviewEdit | undefined;
  open: (href: unknown) => void;
}

/** What a frame may ask of the shell: only the edits and links that its view lists. */
export function useFrameRequests(view: EntityView, preview: Preview): FrameRequests {
  const { title, lockedBecause } = use(PageContext);
  const { scope } = useClient();
  const { search } = useLocation();
  const start = useStartAction();
  const navigate = useNavigate();
  return {
    edit(id) {
      const edit = preview.Edits.find(({ Id }) => Id === id);
      const action = offeredActions(view).find(({ Name, IsEnabled }) => Name === edit?.Action && IsEnabled);
      if (!edit || !action || lockedBecause) return undefined;
      const page = { EntityId: view.EntityId, EntityVersion: view.EntityVersion, title };
      const site = { page, owner: { ...view, ItemId: edit.ItemId } };
      start({ ...launchOf(action, site, { ...scope, language: preview.Language }), focus: edit.Id });
      return edit;
    },
    open(href) {
      const [target = '', query] = preview.Links.find((link) => link === href)?.split('?') ?? [];
      const path = inAppPath(target);
      if (!target || !path) return;
      // The user's choices go along, apart from those that the link sets or clears.
      const params = new URLSearchParams(search);
      for (const [name, value] of new URLSearchParams(query)) {
        if (value) params.set(name, value);
        else params.delete(name);
      }
      void navigate({ pathname: path, search: params.toString() });
    },
  };
}
