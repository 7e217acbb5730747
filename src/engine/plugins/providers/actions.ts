import {
  type Action,
  BUSINESS_USER,
  type Context,
  defineAction,
  type Fields,
  mapFields,
  missingRole,
  type Offer,
  PAGE_HEADING,
  type Phrase,
  type Subject,
  text,
} from '../../core/index.ts';
import { EDITORS } from '../catalog/index.ts';
import { parseRecordId, recordIdOf, SOURCE, sourcePath } from './addresses.ts';
import { checkedId } from './answers.ts';
import { writeSource } from './calls.ts';
import { destinationField } from './destinations.ts';
import { languageNotices, SOURCE_PANELS } from './pages.ts';
import { TOP } from './provider.ts';
import { isFolder, sourcePageOf, targetOf } from './record.ts';
import { changeTarget, fingerprintOf } from './writing.ts';

const Title = text({ required: true, label: 'columns.Name' });

/** Who may change a source is each provider's own matter. */
function obstacleIn(ctx: Context, subject: Subject): Phrase | undefined {
  const { provider, problem } = sourcePageOf(subject);
  return missingRole(ctx, provider.editors ?? EDITORS) ?? problem;
}

const common = { pages: [SOURCE], roles: [BUSINESS_USER], effect: 'immediate', unavailable: obstacleIn } as const;

function addAction(name: string, capability: 'create' | 'createFolder', offer: Offer): Action {
  return defineAction<Fields>({
    ...{ ...common, name, view: name, offers: [offer] },
    appliesTo: (_, subject) =>
      sourcePageOf(subject).provider[capability] !== undefined && isFolder(sourcePageOf(subject)),
    form(ctx, subject) {
      const { provider } = sourcePageOf(subject);
      const fields = capability === 'create' ? Object.entries(provider.fields).filter(([, it]) => !it.readOnly) : [];
      return { fields: { Title, ...Object.fromEntries(fields) }, policies: languageNotices(ctx, provider) };
    },
    async run(ctx, subject, { values: { Title: typed, ...values } }) {
      const [{ provider, id: parentId }, title] = [sourcePageOf(subject), typed as string];
      const id = await writeSource(ctx, provider, async (call) =>
        checkedId(
          await (capability === 'create'
            ? provider.create?.(call, parentId, { title, values })
            : provider.createFolder?.(call, parentId, title)),
        ),
      );
      return { redirect: sourcePath(provider, id) };
    },
  });
}

type NodeAction = Pick<Action, 'name' | 'view' | 'form' | 'run' | 'confirm'>;

/** An action in the heading of a node's page, and its twin `<name>Row` on the rows of a folder's. */
function nodeActions(capability: 'edit' | 'delete' | 'move', action: NodeAction, offer: Partial<Offer>): Action[] {
  const isDeclared = (subject: Subject): boolean => sourcePageOf(subject).provider[capability] !== undefined;
  const onNode: Action = {
    ...{ ...common, ...action, offers: [{ panel: PAGE_HEADING, emphasis: offer.emphasis }] },
    appliesTo: (_, subject) => isDeclared(subject) && sourcePageOf(subject).id !== TOP,
    target: async (ctx, subject) => (await targetOf(ctx, subject)).title,
    changes: async (ctx, subject) => ({
      Version: fingerprintOf(sourcePageOf(subject).provider, await targetOf(ctx, subject)),
    }),
  };
  const offers = Object.values(SOURCE_PANELS).map((panel) => ({ panel, onRows: true, ...offer }));
  const row = { name: `${action.name}Row`, terms: action.name, offers };
  return [onNode, { ...onNode, ...row, appliesTo: (_, subject) => isDeclared(subject) }];
}

const edit: NodeAction = {
  name: 'EditInSource',
  view: 'EditInSource',
  async form(ctx, subject) {
    const [{ provider }, node] = [sourcePageOf(subject), await targetOf(ctx, subject)];
    const own = mapFields(provider.fields, ({ fixed, readOnly }) => ({ readOnly: readOnly || fixed }));
    const fields = { Title, ...(node.kind === 'entry' && own) };
    return { fields, values: { ...node.values, Title: node.title }, policies: languageNotices(ctx, provider) };
  },
  async run(ctx, subject, { values: { Title: title, ...all }, changed }) {
    if (changed.length === 0) return { message: ctx.t('texts.NothingChanged') };
    const values = Object.fromEntries(Object.entries(all).filter(([name]) => changed.includes(name)));
    const { provider } = sourcePageOf(subject);
    await changeTarget(ctx, subject, (call, node) => provider.edit?.(call, node, { title: title as string, values }));
    return undefined;
  },
};

const remove: NodeAction = {
  name: 'DeleteFromSource',
  view: '',
  confirm: true,
  async run(ctx, subject) {
    const { provider, node: shown } = sourcePageOf(subject);
    await changeTarget(ctx, subject, (call, node) => provider.delete?.(call, node));
    return subject.itemId ? undefined : { redirect: sourcePath(provider, shown?.parentId ?? TOP) };
  },
};

const move: NodeAction = {
  name: 'MoveInSource',
  view: 'MoveInSource',
  async form(ctx, subject) {
    const [{ provider }, node] = [sourcePageOf(subject), await targetOf(ctx, subject)];
    const fields = { Destination: await destinationField(ctx, provider, node) };
    return { fields, values: { Destination: recordIdOf(provider, node.parentId ?? TOP) } };
  },
  async run(ctx, subject, { values, changed }) {
    if (changed.length === 0) return { message: ctx.t('texts.NothingChanged') };
    const [{ provider }, to] = [sourcePageOf(subject), parseRecordId(values.Destination as string)];
    await changeTarget(ctx, subject, (call, node) => provider.move?.(call, node, to?.id ?? TOP));
    return undefined;
  },
};

export const sourceActions = [
  addAction('AddSourceEntry', 'create', { panel: SOURCE_PANELS.entries }),
  addAction('AddSourceFolder', 'createFolder', { panel: PAGE_HEADING }),
  ...nodeActions('edit', edit, { onRows: 'oneAtATime' }),
  ...nodeActions('move', move, {}),
  ...nodeActions('delete', remove, { emphasis: 'danger' }),
];
