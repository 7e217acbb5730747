import type { EngineClient } from '../../../protocol/client/engine-client.ts';
import { Failure } from '../../../protocol/client/errors.ts';
import { readView } from '../../../protocol/client/received.ts';
import type { ExportAnswer } from '../../../protocol/export.ts';
import { ODATA } from '../../../protocol/policies.ts';
import { downloadFile } from '../../ui/download.ts';
import { showToast } from '../../ui/toasts.tsx';

export interface EngineExport {
  action: string;
  values: Record<string, string>;
  navigate: (path: string) => unknown;
  signal?: AbortSignal;
}

/** Saves the file that the engine writes, or goes to the job that writes a large one. */
export async function exportByEngine(
  client: EngineClient,
  { action, values, navigate, signal }: EngineExport,
): Promise<void> {
  const Properties = Object.entries(values).map(([Name, Value]) => ({ Name, Value }));
  const view = await client.ask(
    readView({ '@odata.type': ODATA.view, Name: action, Action: action, Properties }),
    signal,
  );
  if (!view) throw new Failure('notFound');
  const answer = Object.fromEntries(view.Properties.map(({ Name, Value }) => [Name, Value])) as ExportAnswer;
  if ('Href' in answer) return void navigate(answer.Href);
  const bytes = Uint8Array.from(atob(answer.Content), (character) => character.charCodeAt(0));
  downloadFile(answer.FileName, new Blob([bytes], { type: answer.ContentType }));
  showToast(answer.Message);
}
