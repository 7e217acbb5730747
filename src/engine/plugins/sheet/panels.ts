import { boolean, choice, defineParameterPanel, languageLabel, type Subject, text } from '../../core/index.ts';
import {
  CATALOG,
  CATEGORY,
  DASHBOARD,
  editGroups,
  ITEM,
  languageGroups,
  PRICES,
  readGroups,
  VARIANT,
} from '../catalog/index.ts';
import { columnsOf, sheetView, shownColumn } from './sheet-view.ts';
import { listSubjects, rowSubjects } from './sources.ts';

export const EDIT_PAGES = [DASHBOARD, CATALOG, CATEGORY, ITEM];
export const TRANSLATION_PAGES = [CATALOG, CATEGORY];
export const EDIT_PANEL = 'SheetRows';

const Term = text({ label: 'sheet.Find' });
const isName = ({ Name }: { Name: string }): boolean => /^Details(@.+)?\.DisplayName$/.test(Name);
const isPrice = ({ Name }: { Name: string }): boolean => Name.startsWith(`${PRICES}.`);

export const editPanel = defineParameterPanel({
  name: EDIT_PANEL,
  pages: EDIT_PAGES,
  rank: 100,
  action: 'ShowSheet',
  parameters: () => ({ fields: { Term, List: text({ hidden: true, maxLength: 8192 }) } }),
  async results(ctx, page, values) {
    const isOfVariants = page.page === ITEM;
    const groups = editGroups(ctx, isOfVariants ? VARIANT : ITEM);
    const all = groups.flatMap((group) => columnsOf(ctx, group));
    // Variants often share a name, so their options come first.
    const first = isOfVariants ? [shownColumn(ctx, 'Label')] : all.filter(isName);
    const front = [...first, shownColumn(ctx, 'Id'), ...all.filter(isPrice), shownColumn(ctx, 'Status')];
    const language = languageLabel(ctx, ctx.language);
    const notes = [
      values.List.includes('&') && ctx.t('sheet.Filtered'),
      ctx.language !== ctx.shop.languages[0] && ctx.t('sheet.EditsTranslation', { language }),
    ];
    const sheet = await sheetView(ctx, {
      key: `Sheet ${page.loaded?.Id ?? ''} ${ctx.language}`,
      groups,
      columns: [...new Set([...front, ...all])],
      subjects: await (values.List ? listSubjects(ctx, values.List, values.Term) : rowSubjects(ctx, page, values.Term)),
      emptyTerm: values.Term || values.List ? 'sheet.NoMatch' : page.loaded ? 'sheet.NoRows' : 'sheet.TypeToFind',
      note: notes.filter(Boolean).join(' ') || undefined,
    });
    return [sheet];
  },
});

export const translationPanel = defineParameterPanel({
  name: 'TranslationRows',
  pages: TRANSLATION_PAGES,
  rank: 100,
  action: 'ShowTranslationSheet',
  parameters(ctx) {
    const [, ...targets] = ctx.shop.languages;
    if (targets.length === 0) return undefined;
    const choices = targets.map((Name) => ({ Name, DisplayName: languageLabel(ctx, Name) }));
    return {
      fields: {
        Language: choice(choices, { required: true, label: 'sheet.Into' }),
        Term,
        OnlyMissing: boolean({ label: 'sheet.OnlyMissing' }),
      },
      values: { Language: targets.includes(ctx.language) ? ctx.language : targets[0] },
    };
  },
  async results(ctx, page, { Language, Term: term, OnlyMissing }) {
    const sources = languageGroups(ctx, ITEM, ctx.shop.languages[0]);
    const targets = languageGroups(ctx, ITEM, Language);
    const groups = [...sources, ...targets];
    const translated = targets.flatMap((group) => columnsOf(ctx, group));
    const pairs = sources
      .flatMap((group) => columnsOf(ctx, group))
      .flatMap((source, index) => {
        const target = translated[index];
        return target ? { source: { ...source, IsReadOnly: true }, target } : [];
      });
    const isMissing = (subject: Subject): boolean => {
      const values = readGroups(groups, subject);
      return pairs.some(({ source, target }) => values[source.Name] && !values[target.Name]);
    };
    const sheet = await sheetView(ctx, {
      key: `Translation ${page.entity.Id} ${Language}`,
      groups,
      columns: [
        ...pairs.flatMap(({ source, target }) => [source, target]),
        shownColumn(ctx, 'Id'),
        shownColumn(ctx, 'Status'),
      ],
      sources: Object.fromEntries(
        pairs.flatMap(({ source, target }) => [source, target].map(({ Name }) => [Name, source.Name])),
      ),
      subjects: await rowSubjects(ctx, page, term, OnlyMissing ? isMissing : undefined),
      emptyTerm: term ? 'sheet.NoMatch' : OnlyMissing ? 'sheet.NothingMissing' : 'sheet.NoRows',
    });
    return [sheet];
  },
});
