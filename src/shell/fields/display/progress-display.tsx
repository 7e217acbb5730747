import type { ReactNode } from 'react';
import { ProgressBar } from '../../ui/progress-bar.tsx';
import type { DisplayProps } from './display.tsx';

/** The value is `<done>/<total>`. A total of 0 is one that is not known yet. */
export function ProgressDisplay({ property }: DisplayProps): ReactNode {
  const [done = 0, total = 0] = (property.Value ?? '').split('/').map(Number);
  return (
    <ProgressBar label={property.DisplayName} share={total > 0 && done >= 0 ? Math.min(1, done / total) : undefined} />
  );
}
