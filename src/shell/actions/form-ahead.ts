import type { Connection } from '../../protocol/client/connection.ts';
import { EngineClient, type VersionedRequest } from '../../protocol/client/engine-client.ts';
import type { EntityView } from '../../protocol/types.ts';
import type { Launch } from './launch.ts';

/** No older than a slow answer would be. What changes even so is caught by the form's `Version`. */
const FRESH_MS = 1000;

export interface EarlyForm {
  answer: Promise<EntityView>;
  /** Set once the answer is there. */
  view?: EntityView;
}

export async function fetchForm(
  client: EngineClient,
  request: VersionedRequest,
  signal?: AbortSignal,
): Promise<EntityView> {
  const view = await client.view(request, signal);
  return { ...view, Action: view.Action || (request.forAction ?? '') };
}

const keyOf = ({ request, scope }: Launch): string => JSON.stringify([request, scope]);

/** The one form that the user seems about to open. It is used once, and only while it is fresh. */
export class FormAhead {
  private held?: { key: string; askedAt: number; form: EarlyForm };

  constructor(private readonly connection: Connection) {}

  fetch(launch: Launch): EarlyForm {
    const { held } = this;
    if (held?.key === keyOf(launch) && performance.now() - held.askedAt < FRESH_MS) return held.form;
    const form: EarlyForm = { answer: fetchForm(new EngineClient(this.connection, launch.scope), launch.request) };
    // A failure is told by the dialog, if one opens.
    form.answer.then(
      (view) => (form.view = view),
      () => undefined,
    );
    this.held = { key: keyOf(launch), askedAt: performance.now(), form };
    return form;
  }

  take(launch: Launch): EarlyForm {
    const form = this.fetch(launch);
    this.forget();
    return form;
  }

  forget(): void {
    this.held = undefined;
  }
}
