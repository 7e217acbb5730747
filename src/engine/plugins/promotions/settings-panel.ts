import {
  type Action,
  type BlockChange,
  type Context,
  defineAction,
  definePanel,
  type FactSource,
  type Fields,
  labelTerm,
  notice,
} from '../../core/index.ts';
import { AUTHORS, labelled } from './model.ts';
import { cells } from './views.ts';

export interface SettingsPanel {
  name: string;
  page: string;
  rank: number;
  region?: 'aside';
  action: string;
  /** The term of a warning on the form. */
  warning?: string;
  fields(ctx: Context): Fields;
}

export interface SettingsParts {
  panel: BlockChange;
  action: Action;
  facts: FactSource;
}

/** Like a section, for fields whose choices depend on the user's language or on the shop. */
export function defineSettingsPanel(settings: SettingsPanel): SettingsParts {
  const { name, rank, region, warning } = settings;
  const pages = [settings.page];
  const fieldsOf = (ctx: Context): Fields => labelled(settings.fields(ctx));
  return {
    panel: definePanel({
      ...{ name, pages, rank, region },
      content: (ctx, { entity }) => ({ Properties: cells(ctx, fieldsOf(ctx), entity) }),
    }),
    action: defineAction({
      ...{ name: settings.action, view: name, pages, roles: AUTHORS, icon: 'edit', offers: [{ panel: name }] },
      effect: 'edit',
      form: (ctx, { entity }) => ({
        fields: fieldsOf(ctx),
        values: entity,
        policies: warning ? [notice(ctx.t(warning), 'Warning')] : [],
      }),
      run(_, { entity }, { values, changed }) {
        for (const field of changed) entity[field] = values[field];
      },
    }),
    facts: {
      pages,
      facts: (ctx, { entity }) =>
        Object.entries(fieldsOf(ctx)).map(([key, field]) => ({
          key,
          label: labelTerm(key, field),
          field,
          value: entity[key],
        })),
    },
  };
}
