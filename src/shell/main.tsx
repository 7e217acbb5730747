import './ui/tokens.css';
import './ui/base.css';
import { startShell } from './app/start.ts';

// In the hidden frame that renews a sign-in, the page around it reads the address and nothing need start.
if (!window.frameElement?.hasAttribute('data-renewal')) {
  // This script is small, so that the first page is asked for while the code that draws it is still on its way.
  const drawing = import('./app/draw.tsx');
  // Otherwise the first layout looks for a stand-in font, and is done again when this one is ready.
  document.fonts.load("1em 'Inter Latin'").catch(() => undefined);
  startShell().then(
    async (shell) => (await drawing).drawShell(shell),
    async (error: unknown) => (await drawing).drawFailure(error),
  );
}
