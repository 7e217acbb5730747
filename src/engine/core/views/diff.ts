import type { EntityView } from '../../../protocol/types.ts';
import type { Context } from '../context.ts';
import type { Change } from '../entities/changes.ts';
import { cell, makeView } from './builders.ts';

/** A `Diff` view: one child per change, with the properties `Before` and `After`. */
export function diffView(ctx: Context, title: string, changes: Change[]): EntityView {
  const ChildViews = changes.map(({ key, label, qualifier, partId, field, before, after }) =>
    makeView('Change', {
      ItemId: `${partId}|${key}`,
      DisplayName: [partId, ctx.t(label), qualifier].filter(Boolean).join(' · '),
      Properties: [
        cell(ctx, 'Before', { ...field, label: undefined }, before),
        cell(ctx, 'After', { ...field, label: undefined }, after),
      ],
    }),
  );
  return makeView('Changes', { DisplayName: title, UiHint: 'Diff', ChildViews });
}
