import { type ReactNode, useId } from 'react';
import styles from './input.module.css';

interface LabelledProps {
  label: string;
  help?: string;
  children: (props: { id: string; className?: string; 'aria-describedby'?: string }) => ReactNode;
}

/** A label above one of the shell's own inputs. */
export function Labelled({ label, help, children }: LabelledProps): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label className={styles.label} htmlFor={id}>
        {label}
      </label>
      {children({ id, className: styles.input, 'aria-describedby': help && `${id}-help` })}
      {help && (
        <p className={styles.help} id={`${id}-help`}>
          {help}
        </p>
      )}
    </div>
  );
}
