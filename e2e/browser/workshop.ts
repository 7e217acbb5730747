import { test as base, EndcapApp } from '../../src/testing/index.ts';
import {
  boolean,
  cell,
  choice,
  day,
  decimal,
  defineAction,
  definePanel,
  defineSection,
  defineStep,
  instant,
  integer,
  makeView,
  money,
  multiLine,
  plain,
  refuseValue,
  tags,
  text,
  textCell,
} from '../../src/engine/core/index.ts';
import { makePolicy } from '../../src/protocol/policies.ts';
import { startEngine } from '../support/engine.ts';

const roles = ['Merchandiser'];
const pages = ['Workshop'];
const choices = (...names) => names.map((Name) => ({ Name, DisplayName: Name }));

/** What the three-step action was given, in order. */
export const bookings = [];

const room = defineStep({
  name: 'PickRoom',
  form: () => ({ fields: { Room: choice(choices('Attic', 'Cellar'), { required: true }) } }),
});
const guest = defineStep({
  name: 'NameGuest',
  after: room,
  form: (_, __, { earlier }) => ({
    fields: { Guest: text({ required: true }), Seat: choice(choices(`${earlier.Room} 1`, `${earlier.Room} 2`)) },
  }),
});

const cards = (ctx, ...names) =>
  names.map((name) =>
    makeView('Card', { ItemId: name, DisplayName: name, Properties: [textCell(ctx, 'Note', `About ${name}`)] }),
  );
const panel = (name, rank, content) => definePanel({ name, pages, rank, content });
const labels = (...names) => Object.fromEntries(names.map((name) => [name, name]));

/** A plugin that the shell has never seen, with the kinds of view and field that the catalog does not use. */
const workshop = {
  name: 'workshop',
  dashboards: [{ view: 'Workshop', icon: 'no_such_drawing', rank: 900, roles }],
  sections: [
    defineSection({
      name: 'Launch',
      pages: ['SellableItem'],
      rank: 110,
      component: 'LaunchComponent',
      roles,
      action: 'EditLaunch',
      fields: {
        Day: day(),
        From: instant(),
        To: instant(),
        Boxes: integer({ min: 1 }),
        Ratio: decimal(),
        Fee: money({ currency: 'KWD' }),
        Fragile: boolean(),
        Note: multiLine(),
        Labels: tags(),
        Rival: plain({
          uiType: 'Autocomplete',
          policies: [
            makePolicy('SearchScopePolicy', { Name: 'CatalogItemsScope' }),
            makePolicy('AutocompletePolicy', { AllowFreeText: true }),
          ],
        }),
      },
      check(_, { From, To }) {
        if (From && To && To <= From) throw refuseValue('To', 'messages.EndsFirst');
      },
    }),
  ],
  actions: [
    defineAction({
      name: 'Book',
      view: 'Booking',
      pages,
      roles,
      effect: 'immediate',
      after: guest,
      offers: [{ panel: 'Cards' }],
      form: () => ({ fields: { Note: text() } }),
      run: (_, __, { earlier, values }) => void bookings.push({ ...earlier, ...values }),
    }),
  ],
  blocks: [
    panel('Cards', 1, (ctx) => ({ UiHint: 'List', ChildViews: cards(ctx, 'Saw', 'Plane') })),
    panel('Strange', 2, (ctx) => ({
      UiHint: 'Hologram',
      Properties: [cell(ctx, 'Note', { ...plain({ uiType: 'Smell' }), originalType: 'Acme.Scent' }, 'Pine')],
    })),
    panel('Broken', 3, (ctx) => ({
      UiHint: 'Gallery',
      ChildViews: cards(ctx, 'Rasp').map((card) => ({
        ...card,
        Policies: [{ ...makePolicy('ActionsPolicy', { Actions: [] }) }, makePolicy('RowPolicy', { HiddenActions: 7 })],
      })),
      Policies: [makePolicy('ActionsPolicy', { Actions: [{ Name: 'RemoveTool' }] })],
    })),
    panel('Long', 4, (ctx) => ({
      UiHint: 'Table',
      ChildViews: cards(ctx, ...Array.from({ length: 3000 }, (_, index) => `Nail ${index + 1}`)),
    })),
  ],
  terms: {
    en: {
      views: labels('Workshop', 'Launch', 'Cards', 'Strange', 'Broken', 'Long'),
      properties: labels(
        'Room',
        'Guest',
        'Seat',
        'Note',
        'Day',
        'From',
        'To',
        'Boxes',
        'Ratio',
        'Fee',
        'Fragile',
        'Labels',
        'Rival',
      ),
      actions: { Book: { label: 'Book a seat', submit: 'Book' }, EditLaunch: { label: 'Edit launch' } },
      messages: { EndsFirst: 'It must end after it starts.' },
    },
  },
};

export const test = base.extend({
  workshopEngine: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find the fixtures that are needed
    async ({}, provide) => {
      const engine = await startEngine({ demo: true, plugins: [workshop] });
      await provide(engine);
      await engine.stop();
    },
    { scope: 'worker' },
  ],
  async app({ page, workshopEngine }, provide) {
    const app = new EndcapApp(page, workshopEngine.url);
    await app.signIn('merchandiser');
    await provide(app);
  },
});
