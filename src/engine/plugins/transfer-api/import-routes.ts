import {
  ADMINISTRATOR,
  type Context,
  hasRole,
  type Phrase,
  readOnlyEnvironment,
  Refusal,
  refuse,
  type Route,
  type RouteAnswer,
  type Upload,
} from '../../core/index.ts';
import { whyNotPublishable } from '../spreadsheets/index.ts';
import { kindOfArchive, MAX_MEGABYTES } from '../transfer/index.ts';
import { importJob } from './import-job.ts';
import { readLocalFile } from './local-file.ts';
import { type Archive, ARCHIVES, operation } from './operations.ts';
import { Parameters } from './parameters.ts';
import { startTask, taskCommand } from './tasks.ts';

/** These parameters are checked, but change nothing here, and the command says so. */
function remarksOn(parameters: Parameters): Phrase[] {
  const sent = {
    NothingIsCleared: parameters.oneOf('mode', ['replace', 'add']) === 'replace',
    OneBatch: parameters.wholeNumber('batchSize', -1) !== undefined,
    NoErrorThreshold: parameters.wholeNumber('errorThreshold', -1) !== undefined,
  };
  return Object.entries(sent).flatMap(([name, isSent]) => (isSent ? { key: `transferApi.${name}` } : []));
}

export function importRoutes({ name, kind }: Archive, importFolder = ''): Route[] {
  async function start(ctx: Context, parameters: Parameters, file: Upload): Promise<RouteAnswer> {
    const remarks = remarksOn(parameters);
    const publish = kind === 'catalog' ? parameters.flag('publish', true) : undefined;
    // An administrator restores archives whatever the workflow.
    const obstacle = publish && !hasRole(ctx.user, [ADMINISTRATOR]) && whyNotPublishable(ctx);
    if (obstacle) throw new Refusal('forbidden', [{ key: 'transferApi.MayNotPublish' }, obstacle]);
    const found = await kindOfArchive(ctx, file.bytes);
    if (found !== kind) {
      const right = ARCHIVES.find((archive) => archive.kind === found);
      throw refuse('invalid', right ? `transferApi.wrongKind.${found}` : 'transfer.errors.UnknownArchive');
    }
    return { json: await taskCommand(ctx, await startTask(ctx, file, { publish, remarks })) };
  }

  return [
    ...operation(`Import${name}`, {
      roles: importJob.roles,
      obstacle: readOnlyEnvironment,
      isMultipart: true,
      maxBodyBytes: MAX_MEGABYTES.file * 2 ** 20,
      handle(ctx, { body, upload }) {
        if (!upload) throw refuse('malformed', 'transferApi.NoFile');
        return start(ctx, new Parameters(body), upload);
      },
    }),
    ...operation(`ImportLocal${name}`, {
      roles: importJob.roles,
      obstacle: (ctx) => (importFolder ? readOnlyEnvironment(ctx) : { key: 'transferApi.NoImportFolder' }),
      async handle(ctx, { body }) {
        const parameters = new Parameters(body);
        return start(ctx, parameters, await readLocalFile(importFolder, parameters.text('importFilePath')));
      },
    }),
  ];
}
