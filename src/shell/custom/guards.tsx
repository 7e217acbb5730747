import i18next from 'i18next';
import type { ComponentType, FunctionComponent, ReactNode } from 'react';
import type { DisplayProps, Editor, InputProps, Renderers, ViewProps } from '../../renderer-api.ts';
import { Display, DisplaysContext } from '../fields/display/display.tsx';
import { displays } from '../fields/display/displays.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import inputs from '../ui/input.module.css';
import { Notice } from '../ui/notice.tsx';
import { viewRenderers } from '../views/view-renderers.ts';
import { View, ViewRenderersContext } from '../views/view.tsx';

const failure = (name: string, error: unknown): string =>
  i18next.t('renderers.failed', { name, detail: error instanceof Error ? error.message : String(error) });

function withFallback<Props extends object>(
  name: string,
  Custom: ComponentType<Props>,
  BuiltIn: ComponentType<Props>,
): FunctionComponent<Props> {
  return function Guarded(props: Props): ReactNode {
    const fallback = (error: Error): ReactNode => (
      <>
        <Notice tone="warning">{failure(name, error)}</Notice>
        <BuiltIn {...props} />
      </>
    );
    return (
      <ErrorBoundary fallback={fallback}>
        <Custom {...props} />
      </ErrorBoundary>
    );
  };
}

const BuiltInView = (props: ViewProps): ReactNode => (
  <ViewRenderersContext value={viewRenderers}>
    <View {...props} />
  </ViewRenderersContext>
);

const BuiltInDisplay = (props: DisplayProps): ReactNode => (
  <DisplaysContext value={displays}>
    <Display {...props} />
  </DisplaysContext>
);

/** What was typed is in the custom editor's own form, so it goes on as text. */
const BuiltInInput = ({ control, text, onChange }: InputProps): ReactNode => (
  <textarea {...control} className={inputs.input} value={text} onChange={(event) => onChange(event.target.value)} />
);

function guardedEditor(name: string, editor: Editor): Editor {
  return {
    label: editor.label,
    Input: withFallback(name, editor.Input, BuiltInInput),
    toText(value, ...rest) {
      try {
        return editor.toText?.(value, ...rest) ?? value;
      } catch (error) {
        reportError(error);
        return value;
      }
    },
    toWire(text, ...rest) {
      try {
        return editor.toWire?.(text, ...rest) ?? { value: text };
      } catch (error) {
        return { error: failure(name, error) };
      }
    },
  };
}

/** A module's entries, each of which gives way to a notice and the built-in renderer when it throws. */
export function guarded(name: string, { views = [], displays: shown = [], editors = [] }: Renderers): Renderers {
  return {
    views: views.map((entry) => ({ ...entry, renderer: withFallback(name, entry.renderer, BuiltInView) })),
    displays: shown.map((entry) => ({ ...entry, renderer: withFallback(name, entry.renderer, BuiltInDisplay) })),
    editors: editors.map((entry) => ({ ...entry, renderer: guardedEditor(name, entry.renderer) })),
  };
}
