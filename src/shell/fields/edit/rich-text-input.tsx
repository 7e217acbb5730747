import type { ReactNode } from 'react';
import type { InputProps } from './editor.ts';
import { multiLineEditor } from './text-editors.tsx';

export function RichTextInput(props: InputProps): ReactNode {
  return <multiLineEditor.Input {...props} />;
}
