import type { ReactNode } from 'react';
import styles from '../../ui/input.module.css';
import type { Editor, InputProps } from './editor.ts';

function PasswordInput({ text, onChange, control }: InputProps): ReactNode {
  return (
    <input
      {...control}
      type="password"
      className={styles.input}
      // Or the browser would fill in the password of whoever is signed in.
      autoComplete="new-password"
      value={text}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

export const passwordEditor: Editor = { Input: PasswordInput };
