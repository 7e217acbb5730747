import type { ReactNode } from 'react';
import { linkTarget } from '../../../protocol/client/adapters/links.ts';
import { useFormats } from '../../shell-context.ts';
import { PageLink } from '../../ui/page-link.tsx';
import { plainText } from '../plain-text.ts';
import type { DisplayProps } from './display.tsx';

export function LinkDisplay({ property, view, contexts }: DisplayProps): ReactNode {
  const text = plainText(property, useFormats());
  const target = linkTarget(property, view);
  if (!target) return text;
  // From a dialog a link opens beside it, so that the form stays.
  return (
    <PageLink to={target} target={contexts.includes('dialog') ? '_blank' : undefined}>
      {text}
    </PageLink>
  );
}
