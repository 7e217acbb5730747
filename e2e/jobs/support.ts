import { vi } from 'vitest';
import { parsePagePath } from '../../src/protocol/paths.ts';
import { policy } from '../support/api.ts';

/** The id under which the run that a command leads to has its page. */
export const runIn = (command) => parsePagePath(command.Models.find((model) => model.RedirectUrl).RedirectUrl).entityId;

/** A run's page, once it no longer asks to be refreshed. */
export function ended(api, id) {
  const finishedPage = async () => {
    const page = await api.view(id, 'Run');
    return !policy(page, 'RefreshPolicy') && page;
  };
  return vi.waitUntil(finishedPage, { interval: 40, timeout: 30_000 });
}

export const statusOf = (page) => policy(page, 'PagePolicy').Status.Text;

/** The heading's actions, each with the reason why it is disabled, or true. */
export const offered = (page) =>
  Object.fromEntries(
    (policy(page, 'ActionsPolicy')?.Actions ?? []).map((it) => [
      it.Name,
      policy(it, 'ActionPolicy').DisabledReason ?? true,
    ]),
  );

export const upload = (api, route, name, content) =>
  api
    .with({ 'Content-Type': 'application/octet-stream' })
    .send('POST', `/api/${route}()?name=${encodeURIComponent(name)}`, Buffer.from(content));

export const download = (api, value) => fetch(api.url + JSON.parse(value).Path, { headers: api.headers });
