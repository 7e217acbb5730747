import { entriesFor } from '../registry.ts';
import { onDemand } from '../ui/on-demand.tsx';
import { ChecklistView } from './checklist/checklist-view.tsx';
import { FlatView } from './flat-view.tsx';
import { GalleryView } from './gallery-view.tsx';
import { ListView } from './list-view.tsx';
import { ParametersView } from './parameters-view.tsx';
import { ScheduleView } from './schedule-view.tsx';
import { SearchView } from './search-view.tsx';
import { TableView } from './table/table-view.tsx';
import { TimelineView } from './timeline-view.tsx';
import type { ViewRenderers } from './view.tsx';

const PreviewView = onDemand(async () => (await import('./preview/preview-view.tsx')).PreviewView);
const TreeView = onDemand(async () => (await import('./tree/tree-view.tsx')).TreeView);

export const DiffView = onDemand(async () => (await import('./diff-view.tsx')).DiffView);
export const QueueView = onDemand(async () => (await import('./queue/queue-view.tsx')).QueueView);

export const viewRenderers: ViewRenderers = {
  fallback: FlatView,
  entries: [
    ...entriesFor(['Table', 'Grid'], TableView),
    { kind: 'Sheet', renderer: onDemand(async () => (await import('./sheet/sheet-view.tsx')).SheetView) },
    { kind: 'List', renderer: ListView },
    { kind: 'Search', renderer: SearchView },
    { kind: 'Gallery', renderer: GalleryView },
    { kind: 'Preview', renderer: PreviewView },
    { kind: 'Tree', renderer: TreeView },
    { kind: 'Checklist', renderer: ChecklistView },
    { kind: 'Timeline', renderer: TimelineView },
    { kind: 'Parameters', renderer: ParametersView },
    { kind: 'Schedule', renderer: ScheduleView },
    { kind: 'Figures', renderer: onDemand(async () => (await import('./figures-view.tsx')).FiguresView) },
    { kind: 'Diagram', renderer: onDemand(async () => (await import('./diagram/diagram-view.tsx')).DiagramView) },
    { kind: 'Diff', renderer: DiffView },
    { kind: 'Queue', renderer: QueueView },
  ],
};
