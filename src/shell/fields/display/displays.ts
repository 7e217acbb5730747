import { entriesFor } from '../../registry.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { DATE_TYPES, LINK_TYPES } from '../kinds.ts';
import type { Displays } from './display.tsx';
import { DownloadDisplay } from './download-display.tsx';
import { FileDisplay } from './file-display.tsx';
import { ImageDisplay, ImagesDisplay } from './image-display.tsx';
import { LinkDisplay } from './link-display.tsx';
import { ProgressDisplay } from './progress-display.tsx';
import { BadgeDisplay, DateDisplay, LinesDisplay, TagsDisplay, TextDisplay } from './text-displays.tsx';

export const HtmlDisplay = onDemand(async () => (await import('./html-display.tsx')).HtmlDisplay);
const content = (name: keyof typeof import('./content-displays.tsx')): Displays['fallback'] =>
  onDemand(async () => (await import('./content-displays.tsx'))[name]);

/** Numbers, money, booleans and choices are text once they are formatted. */
export const displays: Displays = {
  fallback: TextDisplay,
  entries: [
    ...entriesFor(['SelectList', 'Dropdown', 'MultiSelect'], TextDisplay),
    ...entriesFor(LINK_TYPES, LinkDisplay),
    ...entriesFor(DATE_TYPES, DateDisplay),
    ...entriesFor(['Html', 'RichText'], HtmlDisplay),
    { kind: 'Tags', renderer: TagsDisplay },
    { kind: 'List', renderer: LinesDisplay },
    { kind: 'Badge', renderer: BadgeDisplay },
    { kind: 'Image', renderer: ImageDisplay },
    { kind: 'Images', renderer: ImagesDisplay },
    { kind: 'DownloadCsv', renderer: DownloadDisplay },
    { kind: 'File', renderer: FileDisplay },
    { kind: 'Progress', renderer: ProgressDisplay },
    { kind: 'Picture', renderer: content('PictureDisplay') },
    { kind: 'Reference', renderer: content('ReferenceDisplay') },
    { kind: 'Address', renderer: content('AddressDisplay') },
    { kind: 'Link', renderer: content('LabelledLinkDisplay') },
    { kind: 'Group', renderer: content('GroupDisplay') },
    { kind: 'EntryList', renderer: content('EntryListDisplay') },
  ],
};
