import { columnLetters, type Context, refuse } from '../../../core/index.ts';
import type { Row } from '../../tabular/index.ts';
import type { Attribute, ReadingChoices } from '../model.ts';
import { type Meaning, meaningAs, readHeader } from './headers.ts';
import { type Layout, OWN, PLAIN, platformOf } from './layouts.ts';
import { KEYS, REPEATABLE } from './targets.ts';
import type { Vocabulary } from './vocabulary.ts';
import { squash, truthOf, wordList } from './words.ts';

export interface Column extends Meaning {
  index: number;
  /** Unique in the file. */
  header: string;
  isChosen: boolean;
  /** The target that its header alone suggests. */
  guessed: string;
  attribute?: Attribute;
}

export const cellOf = (row: Row, column: Column | undefined): string =>
  column ? (row.cells[column.index]?.trim() ?? '') : '';

export const byRank = (left: Column, right: Column): number => left.rank - right.rank;

/** What a product's rows usually have in common. */
export const isDescriptive = ({ target }: Column): boolean =>
  target.startsWith('Details') || [KEYS.shown, 'images', 'facets'].includes(target);

const UNUSED: Meaning = { target: '', rank: 0 };
const LAST_NAME = 10_000;
const STATUS = wordList('status, statut, ステータス, product status');

function guess(vocabulary: Vocabulary, layout: Layout | undefined, header: string): Meaning {
  const usual = readHeader(vocabulary, header);
  const target = layout?.columns?.get(squash(header));
  if (target !== undefined) return { ...meaningAs(vocabulary, header, target), rank: usual?.rank ?? LAST_NAME };
  return usual ?? (layout?.simplify && readHeader(vocabulary, layout.simplify(header))) ?? UNUSED;
}

function uniqueHeaders(ctx: Context, names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name, index) => {
    const letters = ctx.t('reading.UnnamedColumn', { letters: columnLetters(index) });
    const header = name && taken.has(name) ? `${name} (${letters})` : name || letters;
    taken.add(header);
    return header;
  });
}

/** In an ordinary sheet "Product" is only a word, unless a "Variant" column stands against it. */
function settleScopes(columns: Column[], layout: Layout): void {
  const ofVariants = new Set(columns.filter(({ scope }) => scope === 'variant').map(({ target }) => target));
  for (const column of columns) {
    if (!column.attribute && !['images', 'facets'].includes(column.target)) column.scope = undefined;
    else if (column.scope === 'variant') continue;
    else if (ofVariants.has(column.target) || (layout.describesProducts && isDescriptive(column))) {
      column.scope = 'product';
    } else if (!layout.describesProducts) column.scope = undefined;
  }
}

/** Of the columns that would fill one field, the best-named is used. */
function dropRivals(columns: Column[]): void {
  const used = new Map<string, Column>();
  for (const column of columns.toSorted(byRank)) {
    if (!column.target || REPEATABLE.has(column.target)) continue;
    const place = [column.target, column.scope, column.target === 'price' && column.currencies].join();
    const rival = used.get(place);
    if (rival && column.isChosen) {
      throw refuse('invalid', 'reading.refusals.SameTarget', { column: rival.header, other: column.header });
    }
    if (rival) Object.assign(column, { target: '', attribute: undefined });
    else used.set(place, column);
  }
}

function isOwn(columns: Column[]): boolean {
  const has = (wanted: string): boolean => columns.some(({ target }) => target === wanted);
  return has('id') && has('variantId') && (has('places') || has('Details.Name'));
}

export function mapColumns(
  ctx: Context,
  vocabulary: Vocabulary,
  names: string[],
  rows: Row[],
  choices: ReadingChoices,
): { layout: Layout; columns: Column[] } {
  const platform = platformOf(names.map(squash));
  const chosenTargets = new Map(Object.entries(choices.columns ?? {}));
  const columns = uniqueHeaders(ctx, names).map((header, index): Column => {
    const chosen = chosenTargets.get(header);
    if (chosen && !vocabulary.isTarget(chosen)) {
      throw refuse('invalid', 'reading.refusals.UnknownTarget', { column: header, target: chosen });
    }
    const guessed = guess(vocabulary, platform, names[index] ?? '');
    // A choice that only confirms the guess keeps all that the header said.
    const meaning = chosen === undefined || chosen === guessed.target ? guessed : meaningAs(vocabulary, header, chosen);
    const column = { ...meaning, index, header, isChosen: chosen !== undefined, guessed: guessed.target };
    if (column.isChosen && !REPEATABLE.has(column.target)) column.rank = -2;
    else if (column.target === KEYS.shown && STATUS.includes(squash(header))) {
      if (!rows.every((row) => !cellOf(row, column) || truthOf(cellOf(row, column)))) column.target = '';
    }
    return { ...column, attribute: vocabulary.attributes.get(column.target) };
  });
  const layout = isOwn(columns) ? OWN : (platform ?? PLAIN);
  settleScopes(columns, layout);
  dropRivals(columns);
  return { layout, columns };
}
