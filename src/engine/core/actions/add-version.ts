import { pagePath } from '../../../protocol/paths.ts';
import { SUMMARY_VIEW } from '../../../protocol/views.ts';
import type { Roles } from '../access.ts';
import { addVersion } from '../entities/write.ts';
import { type Action, defineAction } from './action.ts';

/** Copies the version shown to a new draft. Editing a live version does not need it. */
export function addVersionAction(entityTypes: readonly string[], roles: Roles): Action {
  return defineAction({
    name: 'AddEntityVersion',
    view: '',
    pages: entityTypes,
    roles,
    effect: 'create',
    confirm: true,
    icon: 'copy',
    offers: [{ panel: SUMMARY_VIEW }],
    async run(ctx, { entity }) {
      const saved = await addVersion(ctx, entity);
      const redirect = pagePath({ entityId: saved.Id, entityVersion: saved.EntityVersion });
      return { saved, redirect, message: ctx.t('texts.DraftSaved', { version: saved.EntityVersion }) };
    },
  });
}
