import type { ReactNode } from 'react';
import { findPolicies } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { Notice, toneOfCode } from '../ui/notice.tsx';

export function ViewNotices({ view }: { view: EntityView }): ReactNode {
  return findPolicies(view, 'EntityViewMessagePolicy').map(({ Code, Text }, index) => (
    <Notice key={index} tone={toneOfCode(String(Code))}>
      {String(Text ?? '')}
    </Notice>
  ));
}
