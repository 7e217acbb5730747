import type { EntityView } from '../../protocol/types.ts';
import { shortTypeName } from '../../protocol/values.ts';
import { sameName } from '../../protocol/views.ts';
import { glyphOf, KNOWN_HINTS, KNOWN_ORIGINAL_TYPES, KNOWN_UI_TYPES } from '../../protocol/vocabulary.ts';

export interface Fallback {
  kind: 'UiHint' | 'UiType' | 'OriginalType' | 'Icon' | 'CardEntry';
  name: string;
  /** The first view in which it was seen. */
  place: string;
}

const isUnknown = (name: string, known: string[]): boolean =>
  name !== '' && !known.some((candidate) => sameName(candidate, name));

export function fallbacksIn(view: EntityView, place = view.Name): Fallback[] {
  const found = (kind: Fallback['kind'], name: string, isFallback: boolean): Fallback[] =>
    isFallback ? [{ kind, name, place }] : [];
  return [
    ...found('UiHint', view.UiHint, isUnknown(view.UiHint, KNOWN_HINTS)),
    ...found('CardEntry', view.UiHint, sameName(view.UiHint, 'BraintreePayment')),
    ...view.Properties.filter((property) => !property.IsHidden).flatMap(({ UiType, OriginalType }) => [
      ...found('UiType', UiType, isUnknown(UiType, KNOWN_UI_TYPES)),
      ...found('OriginalType', OriginalType, isUnknown(shortTypeName(OriginalType), KNOWN_ORIGINAL_TYPES)),
    ]),
    ...view.ChildViews.flatMap((child) => fallbacksIn(child, `${place} › ${child.Name}`)),
  ];
}

/** The shell draws icons only in the navigation. */
export function iconFallbacks(navigation: EntityView): Fallback[] {
  return navigation.ChildViews.filter(({ Icon }) => Icon && !glyphOf(Icon)).map(({ Icon, Name }) => ({
    kind: 'Icon',
    name: Icon,
    place: Name,
  }));
}
