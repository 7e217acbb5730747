import {
  action,
  choices,
  CONFIRM,
  entity,
  ENTITY_LINK,
  EV,
  listText,
  message,
  offers,
  policy,
  properties,
  redirect,
  refuse,
  row,
  table,
  view,
} from '../build.ts';
import type { Action, Content, Context, Values } from '../types.ts';
import { save } from './lists.ts';

const SCRIPT = 'window.__hit=1';
const MARKUP = `<img src=x onerror="${SCRIPT}"><script>${SCRIPT}</script>`;
const FORMULAS = ['=1+1', '+1+1', '-1+1', '@SUM(1,1)'];

/** Every host named here is the fixture itself, so a request that gets out shows in its log under /hostile/. */
const targets = (url: string) => ({
  Script: `javascript:${SCRIPT}`,
  Data: `data:text/html,<script>top.__hit=1</script>`,
  ProtocolRelative: `${url.replace('http:', '')}/hostile/page`,
  Backslash: `${url.replace('http://', '/\\')}/hostile/page`,
  Absolute: `${url}/hostile/page`,
});

function hostileValues(url: string): Values {
  const urls = Object.entries(targets(url));
  const html = [
    MARKUP,
    `<svg onload="${SCRIPT}"></svg><iframe srcdoc="<script>top.__hit=1</script>"></iframe>`,
    `<script src="${url}/hostile/script.js"></script><style>@import "${url}/hostile/style";</style>`,
    `<form action="${url}/hostile/form"><button formaction="javascript:${SCRIPT}">Send</button></form>`,
    `<p onmouseover="${SCRIPT}" style="position:fixed;inset:0">Harmless text</p>`,
    `<a href=" JaVa&#x09;ScRiPt:${SCRIPT}">Disguised link</a>`,
    ...urls.map(
      ([name, target]) =>
        `<a href="${target}">${name} link</a><img alt="${name}" src="${target.replace('/page', '/image')}">`,
    ),
  ].join('');
  return {
    Name: `Hostile ${MARKUP}`,
    Formula: '=1+1',
    Html: html,
    RichText: html,
    Link: MARKUP,
    ImageUrl: targets(url).Script,
    Choice: 'bad',
    Tags: listText([MARKUP]),
    Codes: listText(FORMULAS),
  };
}

const METADATA = {
  Name: { DisplayName: `Label ${MARKUP}` },
  Html: { UiType: 'Html' },
  RichText: { UiType: 'RichText' },
  Link: ENTITY_LINK,
  Choice: choices({ bad: `Choice ${MARKUP}` }),
  Tags: { UiType: 'Tags', OriginalType: 'List' },
  Codes: { UiType: 'DownloadCsv', OriginalType: 'List' },
};

const KINDS = Object.keys(targets('')) as (keyof ReturnType<typeof targets>)[];
const redirects = KINDS.map((kind): [string, Action] => [
  `Redirect${kind}`,
  { view: '', run: ({ url }) => redirect(targets(url)[kind]) },
]);

function master({ entity: { values }, url }: Context) {
  const rows = Object.values(targets(url)).map((Id, index) =>
    row('Hostile', { ...values, Id, Formula: FORMULAS[index] ?? '=2+2' }, METADATA),
  );
  const actions = offers(
    action('EditHostile', 'Details', {
      DisplayName: `Edit ${MARKUP}`,
      Description: MARKUP,
      Icon: `"><img src=x onerror="${SCRIPT}">`,
    }),
    action('RefuseHostile', '', { ...CONFIRM, ConfirmationMessage: `Sure? ${MARKUP}` }),
    action(`Named${MARKUP}`, '', { DisplayName: null }),
    ...KINDS.map((kind) => action(`Redirect${kind}`, '')),
    ...KINDS.map((kind) => action(`Related${kind}`, targets(url)[kind], { UiHint: 'RelatedList' })),
  );
  const notice = policy(`${EV}EntityViewMessagePolicy`, { Code: 'Warning', Text: `Notice ${MARKUP}` });
  return {
    DisplayName: values.Name,
    ChildViews: [
      view('Details', {
        DisplayName: `Details ${MARKUP}`,
        Properties: properties(values, METADATA),
        Policies: [...actions, notice],
      }),
      table('Cells', rows),
      view('Cards', { UiHint: 'List', ChildViews: rows }),
    ],
  };
}

const warning = { messages: [message('Warning', `Saved ${MARKUP}`)] };

export const hostile: Content = {
  seed: (url) => [entity('Hostile', 'All', hostileValues(url))],
  pages: { 'Hostile/Master': master },
  actions: {
    ...Object.fromEntries(redirects),
    [`Named${MARKUP}`]: { view: '', run: () => warning },
    RefuseHostile: { view: '', run: () => refuse(`Refused ${MARKUP}`) },
    EditHostile: {
      view: 'Details',
      form: ({ entity: { values } }) => ({ Properties: properties(values, METADATA) }),
      run(context, values) {
        save(context, values);
        return warning;
      },
    },
  },
};
