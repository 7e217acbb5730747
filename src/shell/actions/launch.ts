import { findPolicy } from '../../protocol/policies.ts';
import type { ActionView, EntityView } from '../../protocol/types.ts';
import { hitLabel } from '../../protocol/client/adapters/suggestions.ts';
import type { Scope, VersionedRequest } from '../../protocol/client/engine-client.ts';

export interface Target {
  itemId: string;
  label: string;
}

/** Everything that starting an action needs. It is plain data, so that a draft can hold it. */
export interface Launch {
  /** The outer action's, also when a first step is what is requested. */
  name: string;
  title: string;
  request: VersionedRequest;
  /** The page's title, or the row's. */
  subject: string;
  scope: Scope;
  isMultiStep: boolean;
  isDanger: boolean;
  /** The property that the keyboard starts in, if the form has it. */
  focus?: string;
  /** Set when the action asks first; '' when it has no words for the question. */
  question?: string;
  /** Set when it is applied to several rows. `request` is for the first. */
  targets?: Target[];
}

export interface LaunchSite {
  page: Pick<EntityView, 'EntityId' | 'EntityVersion'> & { title: string };
  /** The view that offers the action. */
  owner: EntityView;
  rows?: EntityView[];
}

export function isDangerous(action: ActionView): boolean {
  const stated = findPolicy(action, 'ActionPolicy');
  return stated ? stated.Emphasis === 'danger' : /^(delete|remove)/i.test(action.Name);
}

export function launchOf(action: ActionView, { page, owner, rows = [] }: LaunchSite, scope: Scope): Launch {
  const firstStep = findPolicy(action, 'MultiStepActionPolicy')?.FirstStep;
  const { Name: forAction, EntityView: viewName } = firstStep?.Name ? firstStep : action;
  const targets = rows.map((row) => ({ itemId: row.ItemId, label: hitLabel(row) }));
  return {
    name: action.Name,
    title: action.DisplayName,
    request: {
      entityId: page.EntityId,
      entityVersion: page.EntityVersion,
      viewName,
      forAction,
      itemId: targets[0]?.itemId ?? owner.ItemId,
    },
    subject: targets[0]?.label || page.title,
    scope,
    isMultiStep: firstStep !== undefined,
    isDanger: isDangerous(action),
    question: action.RequiresConfirmation ? action.ConfirmationMessage : undefined,
    targets: targets.length > 1 ? targets : undefined,
  };
}
