import type { ReactNode } from 'react';
import type { InputProps } from '../editor.ts';
import styles from './compound.module.css';
import { PartInput } from './part-input.tsx';
import { readMembers } from './reading.ts';
import { useParts } from './use-parts.ts';

export function GroupInput(props: InputProps): ReactNode {
  const { parts, type } = useParts(props, readMembers);
  const { control } = props;
  const siblingText = (name: string | undefined): string =>
    parts.find(({ property }) => property.Name === name)?.part.text ?? '';
  return (
    <div
      role="group"
      id={control.id}
      aria-labelledby={control['aria-labelledby']}
      aria-describedby={control['aria-describedby']}
      className={styles.group}
    >
      {parts.map((read, position) => (
        <PartInput
          key={read.property.Name}
          {...{ read, position, outer: props, useSibling: siblingText }}
          onChange={(text) => type(read.part.key, text)}
        />
      ))}
    </div>
  );
}
