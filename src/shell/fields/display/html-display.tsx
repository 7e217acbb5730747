import { type MouseEvent, type ReactNode, useLayoutEffect, useRef } from 'react';
import { useNavigate } from 'react-router';
import { sanitize } from '../sanitize.ts';
import type { DisplayProps } from './display.tsx';
import styles from './display.module.css';

export function HtmlDisplay({ property }: DisplayProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const navigate = useNavigate();
  useLayoutEffect(() => box.current?.replaceChildren(sanitize(property.Value ?? '')), [property.Value]);

  const followInApp = (event: MouseEvent): void => {
    const path = (event.target as Element).closest('a')?.dataset.path;
    if (!path || event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    void navigate(path);
  };
  return <div ref={box} className={styles.html} onClick={followInApp} />;
}
