import './ui/tokens.css';
import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/app.tsx';
import { startShell } from './app/start.ts';
import { StartFailure } from './app/start-failure.tsx';

const root = createRoot(document.getElementById('root') ?? document.body);

// In the hidden frame that renews a sign-in, the page around it reads the address and nothing need start.
if (!window.frameElement?.hasAttribute('data-renewal'))
  startShell().then(
    (shell) => root.render(<App shell={shell} />),
    (error: unknown) => root.render(<StartFailure error={error} />),
  );
