import type { Plugin } from '../../core/index.ts';
import { mappingType } from './saved-mappings.ts';

export { savedMapping } from './saved-mappings.ts';

export const importDialogPlugin: Plugin = { name: 'import-dialog', entityTypes: [mappingType] };
