import { win32 } from 'node:path';
import { readOnlyEnvironment, type Route } from '../../core/index.ts';
import { READERS } from '../catalog/index.ts';
import { exportArchive } from '../transfer/index.ts';
import { type Archive, operation } from './operations.ts';
import { Parameters } from './parameters.ts';

const LONGEST_NAME = 200;

/** Scripts send paths too, with either kind of slash. */
function zipName(sent: string, fallback: string): string {
  const stem = win32.basename(sent).replace(/\.zip$/i, '');
  return `${stem.slice(0, LONGEST_NAME) || fallback}.zip`;
}

export function exportRoutes({ name, kind }: Archive): Route[] {
  return operation(`Export${name}`, {
    roles: READERS,
    // An archive holds drafts too.
    obstacle: (ctx) => readOnlyEnvironment(ctx) && { key: 'transferApi.ExportHoldsDrafts' },
    async handle(ctx, { body }) {
      const parameters = new Parameters(body);
      parameters.oneOf('mode', ['full']);
      const fileName = zipName(parameters.text('fileName'), name);
      const { bytes } = await exportArchive(ctx, {
        kind,
        recordsPerEntry: parameters.wholeNumber('maximumItemsPerFile', 1),
        excludeInventory: parameters.flag('excludeInventory', false),
      });
      return { bytes, contentType: 'application/zip', fileName };
    },
  });
}
