import { isOfType } from '../policies.ts';
import type { Command, EntityView, Message, PersistedEntityModel, RedirectUrlModel } from '../types.ts';
import { CONFLICT_TERM, sameName } from '../views.ts';
import { isView } from './received.ts';

export const isError = ({ Code }: Message): boolean => /^(validation)?error$/i.test(Code);

export function hasFailed({ ResponseCode, Messages, IsFaulted, IsCanceled }: Command): boolean {
  return sameName(ResponseCode, 'Error') || Messages.some(isError) || IsFaulted === true || IsCanceled === true;
}

export function isConflict(messages: Message[]): boolean {
  return messages.some((message) => sameName(message.CommerceTermKey, CONFLICT_TERM));
}

/** The view in a result, preferring the one named like the view that was submitted. */
export function viewIn({ Models }: Command, name = ''): EntityView | undefined {
  const views = Models.filter(isView);
  return views.find((view) => sameName(view.Name, name)) ?? views[0];
}

export function redirectIn({ Models }: Command): string | undefined {
  return Models.find((model): model is RedirectUrlModel => isOfType(model, 'RedirectUrlModel'))?.RedirectUrl;
}

export function savedIn({ Models }: Command, entityId: string): PersistedEntityModel | undefined {
  return Models.filter((model): model is PersistedEntityModel => isOfType(model, 'PersistedEntityModel')).findLast(
    (model) => model.EntityId === entityId,
  );
}
