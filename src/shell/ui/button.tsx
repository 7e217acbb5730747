import type { ComponentProps, ReactNode } from 'react';
import styles from './button.module.css';
import { classes } from './classes.ts';

export type ButtonVariant = 'primary' | 'danger' | 'plain' | 'text' | 'quiet';

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: ButtonVariant;
}

export function buttonClass(variant: ButtonVariant = 'plain'): string {
  return classes(styles.button, styles[variant]);
}

export function Button({ variant, className, ...props }: ButtonProps): ReactNode {
  return <button type="button" className={classes(buttonClass(variant), className)} {...props} />;
}
