import type { ReactNode } from 'react';
import type { ViewProps } from '../view.tsx';
import { RowsPanel } from './rows-panel.tsx';
import { useRows } from './use-rows.ts';

export function TableView(props: ViewProps): ReactNode {
  return <RowsPanel {...props} listing={useRows(props.view)} />;
}
