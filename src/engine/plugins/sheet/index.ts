import type { Plugin } from '../../core/index.ts';
import { linkBlocks } from './links.ts';
import { EDIT_VIEW, sheetPage, TRANSLATION_VIEW } from './pages.ts';
import { EDIT_PAGES, editPanel, TRANSLATION_PAGES, translationPanel } from './panels.ts';
import { saveRoute } from './save-route.ts';

/** Many items or variants at once: "Edit as sheet" and translation side by side. */
export const sheetPlugin: Plugin = {
  name: 'sheet',
  dependsOn: ['catalog', 'workflow', 'exports'],
  queries: [editPanel.query, translationPanel.query],
  routes: [saveRoute],
  blocks: [
    sheetPage(EDIT_VIEW, EDIT_PAGES, editPanel.query),
    sheetPage(TRANSLATION_VIEW, TRANSLATION_PAGES, translationPanel.query),
    ...linkBlocks,
  ],
};
