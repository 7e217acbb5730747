/** The types of a custom renderer module: `import type { RendererModule } from 'endcap/renderer'`. */

import type * as React from 'react';
import type { EntityView, Policy, ViewProperty } from './protocol/types.ts';

export type { EntityView, Policy, ViewProperty };

/** Where something is drawn. Several can hold at once: a cell, in a dialog, on a narrow screen. */
export type ContextTag = 'page' | 'dialog' | 'cell' | 'aside' | 'narrow';

export interface Registration<Renderer> {
  /** The UiHint, UiType or OriginalType that it draws. Without one, it draws whatever has its `view` name. */
  kind?: string;
  view?: string;
  context?: ContextTag;
  renderer: Renderer;
}

export interface ViewProps {
  view: EntityView;
  contexts: readonly ContextTag[];
}

export interface DisplayProps extends ViewProps {
  /** Never blank. `view` is the view or row that holds it. */
  property: ViewProperty;
}

export interface InputProps {
  property: ViewProperty;
  /** What the input holds. It is kept in drafts, and read on submit. */
  text: string;
  onChange: (text: string) => void;
  /** Spread it on the element that takes the input: it ties that to its label and its error. */
  control: {
    id: string;
    'aria-labelledby': string;
    'aria-describedby'?: string;
    'aria-invalid'?: boolean;
    'aria-required'?: boolean;
  };
  contexts: readonly ContextTag[];
}

/** The user's locale and time zone. Numbers and amounts are exact decimal texts. */
export interface Formats {
  locale: string;
  timeZone: string;
  number(value: string): string;
  money(value: { CurrencyCode: string; Amount: string }): string;
  instant(value: Date): string;
}

export interface Editor {
  Input: React.FunctionComponent<InputProps>;
  /** `inline` puts the label after the input, as for a check box; `group` is for several inputs under one label. */
  label?: 'inline' | 'group';
  /** From the wire to the text to edit. The default keeps it. */
  toText?(value: string, property: ViewProperty, formats: Formats): string;
  /** From text that is not blank to the wire. The default keeps it. */
  toWire?(text: string, property: ViewProperty, setup: { formats: Formats }): { value: string } | { error: string };
}

export interface Toolkit {
  /** The shell's own React. A module must not bring another. */
  React: typeof React;
  /** The frame of a view: its title, actions and notices, around padded content. */
  Panel: React.ComponentType<ViewProps & { children?: React.ReactNode }>;
  /** Draws any view, such as a child. */
  View: React.ComponentType<ViewProps>;
  /** Draws any property's value. */
  Display: React.ComponentType<DisplayProps>;
  Button: React.ComponentType<React.ComponentProps<'button'> & { variant?: 'primary' | 'plain' | 'text' | 'quiet' }>;
  Badge: React.ComponentType<{ tone?: 'neutral' | 'positive' | 'warning' | 'critical'; children: React.ReactNode }>;
  /** The class that makes an input look like the shell's. */
  inputClass: string;
  useFormats: () => Formats;
  findProperty: (view: EntityView, name: string) => ViewProperty | undefined;
}

/** Entries for the shell's registries. They win over equally specific built-in ones. */
export interface Renderers {
  views?: Registration<React.ComponentType<ViewProps>>[];
  displays?: Registration<React.ComponentType<DisplayProps>>[];
  editors?: Registration<Editor>[];
}

/** A module's default export. */
export type RendererModule = (toolkit: Toolkit) => Renderers | Promise<Renderers>;
