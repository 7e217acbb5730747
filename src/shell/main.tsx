import './ui/tokens.css';
import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/app.tsx';
import { startShell } from './app/start.ts';
import { StartFailure } from './app/start-failure.tsx';

const root = createRoot(document.getElementById('root') ?? document.body);

startShell().then(
  (shell) => root.render(<App shell={shell} />),
  (error: unknown) => root.render(<StartFailure error={error} />),
);
