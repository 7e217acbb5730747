export { expect } from '@playwright/test';
export { EndcapApp, type PreferenceChoices } from './app.ts';
export { Checklist, SideTree } from './browsing.ts';
export { ActionDialog, Fields, type FieldValue } from './dialog.ts';
export { type EngineOptions, EngineProcess } from './engine-process.ts';
export { type EndcapFixtures, type EndcapWorkerFixtures, test } from './fixtures.ts';
export { Sheet } from './sheet.ts';
export { Preview } from './preview.ts';
export { ActionOwner, Panel, Row } from './panel.ts';
