import { useMemo } from 'react';
import { withEntries } from '../../registry.ts';
import { useShell } from '../../shell-context.ts';
import type { Editors } from './editor.ts';
import { editors } from './editors.ts';

/** The built-in editors, and the installation's own. */
export function useEditors(): Editors {
  const custom = useShell().custom.get()?.editors;
  return useMemo(() => withEntries(editors, custom), [custom]);
}
