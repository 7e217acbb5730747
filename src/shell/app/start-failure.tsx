import type { ReactNode } from 'react';
import { FailureNotice } from '../ui/failure-notice.tsx';
import { Doorway } from './doorway.tsx';

export function StartFailure({ error }: { error: unknown }): ReactNode {
  return (
    <Doorway>
      <FailureNotice error={error} onRetry={() => location.reload()} />
    </Doorway>
  );
}
