import { type ComponentType, createContext, type ReactNode, use } from 'react';
import type { EntityView } from '../../../protocol/types.ts';
import { type ContextTag, pickRenderer, type Registry } from '../../registry.ts';
import type { FormSetup } from '../inputs.ts';

export interface FormBodyProps {
  view: EntityView;
  /** Where the view's inputs are in the form: '' or `children.2.`. */
  path: string;
  setup: FormSetup;
}

export interface FormRenderer {
  Body: ComponentType<FormBodyProps>;
  /** Adds hints that the engine did not send. It must keep properties and children in their places. */
  prepare?: (view: EntityView) => EntityView;
}

export const FormRenderersContext = createContext<Registry<FormRenderer>>({
  entries: [],
  fallback: { Body: () => null },
});

export function formRendererOf(
  renderers: Registry<FormRenderer>,
  view: EntityView,
  contexts: readonly ContextTag[],
): FormRenderer {
  return pickRenderer(renderers, { kinds: [view.UiHint], view: view.Name, contexts });
}

export function FormBody(props: FormBodyProps): ReactNode {
  const { Body } = formRendererOf(use(FormRenderersContext), props.view, props.setup.contexts);
  return <Body {...props} />;
}
