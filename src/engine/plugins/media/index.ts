import type { Plugin } from '../../core/index.ts';
import { fileRoute, uploadRoute } from './routes.ts';
import { searchMedia } from './search.ts';

export { addMedia, existingMediaPath, imageSource, isImageAddress, mediaPath } from './library.ts';
export { uploadPolicy } from './routes.ts';

/** The picture library: upload, search and serve. */
export const mediaPlugin: Plugin = { name: 'media', routes: [uploadRoute, fileRoute], queries: [searchMedia] };
