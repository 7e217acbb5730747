import {
  boolean,
  choice,
  type Context,
  defineParameterPanel,
  languageLabel,
  readTranslation,
  sectionsOf,
  type Subject,
  text,
} from '../../core/index.ts';
import {
  CATALOG,
  CATEGORY,
  DASHBOARD,
  editGroups,
  type Group,
  ITEM,
  languageGroups,
  PRICES,
  VARIANT,
} from '../catalog/index.ts';
import { columnsOf, groupsInUse, sheetView, shownColumn } from './sheet-view.ts';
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
    const subjects = await (values.List
      ? listSubjects(ctx, values.List, values.Term)
      : rowSubjects(ctx, page, values.Term));
    const groups = groupsInUse(editGroups(ctx, isOfVariants ? VARIANT : ITEM, subjects), subjects);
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
      subjects,
      emptyTerm: values.Term || values.List ? 'sheet.NoMatch' : page.loaded ? 'sheet.NoRows' : 'sheet.TypeToFind',
      note: notes.filter(Boolean).join(' ') || undefined,
    });
    return [sheet];
  },
});

function lacksTranslation(ctx: Context, language: string): (subject: Subject) => boolean {
  const [source] = ctx.shop.languages;
  return (subject) =>
    sectionsOf(ctx, subject).some((section) =>
      Object.entries(section.fields).some(([name, field]) => {
        const has = (tag: string): boolean => readTranslation(ctx, section, subject.holder, name, tag) !== '';
        return field.translatable && has(source) && !has(language);
      }),
    );
}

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
    const subjects = await rowSubjects(ctx, page, term, OnlyMissing ? lacksTranslation(ctx, Language) : undefined);
    const groupsIn = (language: string): Group[] =>
      groupsInUse(languageGroups(ctx, ITEM, language, subjects), subjects);
    const [sources, targets] = [groupsIn(ctx.shop.languages[0]), groupsIn(Language)];
    const groups = [...sources, ...targets];
    const translated = targets.flatMap((group) => columnsOf(ctx, group));
    const pairs = sources
      .flatMap((group) => columnsOf(ctx, group))
      .flatMap((source, index) => {
        const target = translated[index];
        return target ? { source: { ...source, IsReadOnly: true }, target } : [];
      });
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
      subjects,
      emptyTerm: term ? 'sheet.NoMatch' : OnlyMissing ? 'sheet.NothingMissing' : 'sheet.NoRows',
    });
    return [sheet];
  },
});
