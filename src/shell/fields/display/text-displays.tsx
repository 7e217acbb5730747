import type { PointerEvent, ReactNode } from 'react';
import { decodeInstant } from '../../../protocol/dates.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import { decodeList } from '../../../protocol/values.ts';
import { useFormats } from '../../shell-context.ts';
import { Badge } from '../../ui/badge.tsx';
import { isCalendarDay } from '../kinds.ts';
import { plainText } from '../plain-text.ts';
import type { DisplayProps } from './display.tsx';
import styles from './display.module.css';

export function TextDisplay({ property }: DisplayProps): ReactNode {
  return plainText(property, useFormats());
}

export function DateDisplay({ property }: DisplayProps): ReactNode {
  const formats = useFormats();
  const value = property.Value ?? '';
  // Few of a table's dates are ever pointed at.
  const tellTime = ({ currentTarget }: PointerEvent<HTMLElement>): void => {
    const instant = isCalendarDay(property, value) ? undefined : decodeInstant(value);
    currentTarget.title = instant ? formats.instant(instant) : '';
  };
  return (
    <span className={styles.date} onPointerEnter={tellTime}>
      {plainText(property, formats)}
    </span>
  );
}

export function BadgeDisplay({ property }: DisplayProps): ReactNode {
  return <Badge tone={findPolicy(property, 'TonePolicy')?.Tone}>{property.Value}</Badge>;
}

export function TagsDisplay({ property }: DisplayProps): ReactNode {
  return (
    <span className={styles.wrap}>
      {decodeList(property.Value ?? '')?.map((tag, index) => (
        <Badge key={index}>{tag}</Badge>
      ))}
    </span>
  );
}

export function LinesDisplay({ property }: DisplayProps): ReactNode {
  return decodeList(property.Value ?? '')?.join('\n');
}
