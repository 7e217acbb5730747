import { createRoot } from 'react-dom/client';
import { startCustomRenderers } from '../custom/custom-renderers.ts';
import type { Shell } from '../shell-context.ts';
import { App } from './app.tsx';
import { StartFailure } from './start-failure.tsx';

const root = createRoot(document.getElementById('root') ?? document.body);

export function drawShell(started: Omit<Shell, 'custom'>): void {
  root.render(<App shell={{ ...started, custom: startCustomRenderers(started.connection.config) }} />);
}

export const drawFailure = (error: unknown): void => root.render(<StartFailure error={error} />);
