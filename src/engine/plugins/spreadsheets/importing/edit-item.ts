import { isDeepStrictEqual } from 'node:util';
import {
  type Component,
  type Context,
  ensureComponent,
  findComponent,
  type Holder,
  newComponent,
  Subject,
  text,
  textOf,
} from '../../../core/index.ts';
import {
  COMPONENTS,
  idField,
  imagesOf,
  ITEM,
  setImages,
  VARIANT,
  variantLabel,
  variantsOf,
} from '../../catalog/index.ts';
import type { Entry, SourceValue } from '../model.ts';
import { applyValues, problemAt, valueProblem } from './apply-values.ts';
import type { Columns } from './columns.ts';
import { addNote, firstLineOf, type Plan } from './model.ts';

const [NAME, DISPLAY_NAME] = ['Details.Name', 'Details.DisplayName'];
const TRANSLATED_NAME = /^Details@.*\.DisplayName$/;
const MOST_IMAGES = 250;
const imageField = text({ maxLength: 2048 });
const noSibling = (): string => '';

export const skuOf = (holder: Holder): string => textOf(findComponent(holder, 'IdentifiersComponent'), 'SKU');

/** Something new takes each of its names from the other, or else from a translation. Undefined if there is none. */
function withNames(values: Entry['values']): Entry['values'] | undefined {
  const given = (key: string | undefined): SourceValue | undefined =>
    key && values[key]?.text.trim() ? values[key] : undefined;
  const title =
    given(DISPLAY_NAME) ?? given(NAME) ?? given(Object.keys(values).find((key) => TRANSLATED_NAME.test(key)));
  return title && { ...values, [NAME]: given(NAME) ?? title, [DISPLAY_NAME]: title };
}

function checkId(ctx: Context, plan: Plan, { id, lines }: Entry, label: string): void {
  try {
    idField.decode(id, noSibling);
  } catch (error) {
    plan.errors.push({ ...valueProblem(error, `${ctx.t(label)} “${id.slice(0, 80)}”`), line: lines[0] });
  }
}

function applyImages(
  ctx: Context,
  plan: Plan,
  { holder, part }: Subject,
  sources: SourceValue[] | undefined,
  isNoted: boolean,
): boolean {
  const [first] = sources ?? [];
  if (!sources || !first) return false;
  const [before, after] = [imagesOf(holder), [...new Set(sources.map((source) => source.text.trim()))].filter(Boolean)];
  if (isDeepStrictEqual([...new Set(before)], after)) return false;
  if (after.length > MOST_IMAGES)
    plan.errors.push(problemAt(first, { key: 'importing.errors.TooManyImages', values: { max: MOST_IMAGES } }));
  for (const source of sources) {
    try {
      imageField.decode(source.text, noSibling);
    } catch (error) {
      plan.errors.push(problemAt(source, valueProblem(error, ctx.t('properties.Image'))));
    }
  }
  setImages(holder, after);
  if (isNoted)
    addNote(
      plan,
      first.line,
      { label: ctx.t('views.Images'), before: before.join('\n'), after: after.join('\n') },
      part?.Id,
    );
  return true;
}

async function applyEntry(
  ctx: Context,
  columns: Columns,
  plan: Plan,
  subject: Subject,
  entry: Entry,
  isNew: boolean,
): Promise<boolean> {
  const values = (isNew && withNames(entry.values)) || entry.values;
  const hasNewValues = await applyValues(ctx, columns, plan, subject, values, !isNew);
  return applyImages(ctx, plan, subject, entry.images, !isNew) || hasNewValues || isNew;
}

/** Each entry's variant, by id and else by SKU, in any letter case. */
function matchVariants(variants: Component[], entries: Entry[]): Map<Entry, Component> {
  const matches = new Map<Entry, Component>();
  const free = new Set(variants);
  for (const keyOf of [({ Id }: Component): string => Id, skuOf]) {
    const byKey = new Map([...free].map((variant) => [keyOf(variant).toLowerCase(), variant]));
    for (const entry of entries) {
      const variant = matches.has(entry) ? undefined : byKey.get(entry.id.toLowerCase());
      if (variant && free.delete(variant)) matches.set(entry, variant);
    }
  }
  return matches;
}

function addVariant(ctx: Context, plan: Plan, entry: Entry, takenIds: Set<string>): Component {
  const { item, errors } = plan;
  const [line] = entry.lines;
  checkId(ctx, plan, entry, 'properties.VariantId');
  if (item.IsBundle) errors.push({ key: 'messages.BundleHasNoVariants', line });
  if (takenIds.has(entry.id.toLowerCase()))
    errors.push({ key: 'importing.errors.Repeated', values: { id: entry.id }, line });
  takenIds.add(entry.id.toLowerCase());
  const variant = {
    Type: COMPONENTS.variant,
    Id: entry.id,
    Name: item.Name,
    DisplayName: item.DisplayName,
    Disabled: false,
  };
  const Components = [newComponent(COMPONENTS.display, { DisplayOnSite: true, DisplayInProductList: true })];
  (ensureComponent(item, COMPONENTS.variants).Components ??= []).push(Object.assign(variant, { Components }));
  return variant;
}

export interface Edit {
  isChanged: boolean;
  /** The id of each entry's variant; '' for the item's own entry. */
  variantIds: Map<Entry, string>;
}

/** Changes `plan.item` as the file says, and notes what is wrong in the plan. */
export async function editItem(ctx: Context, columns: Columns, plan: Plan): Promise<Edit> {
  const { item, stored, target } = plan;
  const edit: Edit = { isChanged: false, variantIds: new Map() };
  if (!stored && !(target.own && withNames(target.own.values)))
    plan.errors.push({
      key: 'importing.errors.NoName',
      values: { id: target.id.slice(0, 128) },
      line: firstLineOf(target),
    });
  if (target.own) {
    if (!stored) checkId(ctx, plan, target.own, 'properties.ProductId');
    edit.variantIds.set(target.own, '');
    edit.isChanged = await applyEntry(ctx, columns, plan, new Subject(ITEM, item), target.own, !stored);
  }
  if (target.variants.length === 0) return edit;
  const matches = matchVariants(variantsOf(item), target.variants);
  const takenIds = new Set(variantsOf(item).map(({ Id }) => Id.toLowerCase()));
  for (const entry of target.variants) {
    const known = matches.get(entry);
    const variant = known ?? addVariant(ctx, plan, entry, takenIds);
    edit.variantIds.set(entry, variant.Id);
    if (await applyEntry(ctx, columns, plan, new Subject(VARIANT, item, variant.Id, variant), entry, !known))
      edit.isChanged = true;
    if (!known && stored)
      addNote(
        plan,
        entry.lines[0] ?? 0,
        { label: ctx.t('importing.NewVariant'), before: '', after: variantLabel(ctx, variant) },
        variant.Id,
      );
  }
  return edit;
}
