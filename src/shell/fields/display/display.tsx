import { type ComponentType, createContext, memo, type ReactNode, use } from 'react';
import type { EntityView, ViewProperty } from '../../../protocol/types.ts';
import { type ContextTag, pickRenderer, type Registry } from '../../registry.ts';
import { kindsOf } from '../kinds.ts';
import { isBlank } from '../plain-text.ts';

export interface DisplayProps {
  property: ViewProperty;
  /** The view or row that holds the property. */
  view: EntityView;
  contexts: readonly ContextTag[];
}

export type Displays = Registry<ComponentType<DisplayProps>>;

export const DisplaysContext = createContext<Displays>({ entries: [], fallback: ({ property }) => property.Value });

/** A property's value, to read. */
export const Display = memo(function Display(props: DisplayProps): ReactNode {
  const { property, view, contexts } = props;
  const Renderer = pickRenderer(use(DisplaysContext), { kinds: kindsOf(property), view: view.Name, contexts });
  return isBlank(property) ? null : <Renderer {...props} />;
});
