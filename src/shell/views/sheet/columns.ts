import i18next from 'i18next';
import { decodeEntries, encodeEntries, entryModel, isCompound } from '../../../protocol/compound.ts';
import type { EntityView, ViewProperty } from '../../../protocol/types.ts';
import { decodeBoolean, encodeList } from '../../../protocol/values.ts';
import { sameName } from '../../../protocol/views.ts';
import { editorOf, type Editors, type ReadingSetup, type WireReading } from '../../fields/edit/editor.ts';
import { editors as builtInEditors } from '../../fields/edit/editors.ts';
import { currencyOf } from '../../fields/edit/read-number.ts';
import { hasType, selectionsOf } from '../../fields/kinds.ts';
import { isNumeric, plainText } from '../../fields/plain-text.ts';

export interface Column {
  name: string;
  property: ViewProperty;
  isNumeric: boolean;
  /** Too much for a cell: it is shown in words, and edited in the dialog on its row's page. */
  needsDialog?: boolean;
  width: number;
  toText: (value: string) => string;
  toWire: (text: string) => WireReading;
}

/** What a dialog offers as a check box, a list or tags is typed as words in a sheet. */
function readWords(text: string, property: ViewProperty): WireReading {
  if (hasType(property, ['Tags', 'List']))
    return { value: encodeList(text.split(/[,、\n]/).flatMap((entry) => entry.trim() || [])) };
  const choices = selectionsOf(property) ?? [
    { Name: 'true', DisplayName: i18next.t('common.yes') },
    { Name: 'false', DisplayName: i18next.t('common.no') },
  ];
  const wanted = hasType(property, ['Boolean']) ? String(decodeBoolean(text || 'false') ?? text) : text;
  const chosen = choices.find(({ Name, DisplayName }) => sameName(DisplayName, text) || sameName(Name, wanted));
  if (chosen || !text) return { value: chosen?.Name ?? '' };
  return { error: i18next.t('sheet.oneOf', { choices: choices.map(({ DisplayName }) => DisplayName).join(', ') }) };
}

/** A spreadsheet copies an amount as it shows it. Another currency's sign stays, and is refused. */
function currencySigns(property: ViewProperty, locale: string): string[] {
  const currency = currencyOf(property, '');
  if (!currency) return [];
  const parts = new Intl.NumberFormat(locale, { style: 'currency', currency }).formatToParts(1);
  return [currency, ...parts.filter(({ type }) => type === 'currency').map(({ value }) => value)];
}

const WIDE = 320;

function needsDialog(property: ViewProperty): boolean {
  const entry = entryModel(property);
  if (entry) return isCompound(entry) || needsDialog(entry) || hasType(entry, ['MultiLine', 'Tags']);
  return isCompound(property) || hasType(property, ['RichText', 'Picture', 'Reference']);
}

/** A list of plain values is typed as `a | b`. A bar inside an entry is written `\|`. */
function listColumn(property: ViewProperty, entry: Column): Column {
  return {
    ...{ name: property.Name, property, isNumeric: false, width: WIDE },
    toText: (value) =>
      decodeEntries(value)
        ?.map((wire) => entry.toText(wire).replaceAll('|', '\\|'))
        .join(' | ') ?? value,
    toWire(typed) {
      const texts = typed.split(/(?<!\\)\|/).flatMap((text) => text.trim().replaceAll('\\|', '|') || []);
      if (texts.length === 0 && property.IsRequired) return { error: i18next.t('fields.required') };
      const parts = [];
      for (const [index, text] of texts.entries()) {
        const reading = entry.toWire(text);
        if ('error' in reading)
          return { error: i18next.t('list.problem', { number: index + 1, problem: reading.error }) };
        parts.push({ text: reading.value, isCompound: false });
      }
      return { value: encodeEntries(parts) };
    },
  };
}

export function toColumn(
  property: ViewProperty,
  view: EntityView,
  setup: ReadingSetup,
  editors: Editors = builtInEditors,
): Column {
  if (needsDialog(property)) {
    return {
      ...{ name: property.Name, property: { ...property, IsReadOnly: true }, isNumeric: false, width: WIDE },
      needsDialog: !property.IsReadOnly,
      toText: (Value) => plainText({ ...property, Value }, setup.formats),
      toWire: () => ({ error: i18next.t('sheet.inDialog') }),
    };
  }
  const entry = entryModel(property);
  if (entry) return listColumn(property, toColumn(entry, view, setup, editors));
  const editor = hasType(property, ['Autocomplete']) ? editors.fallback : editorOf(editors, property, view, ['cell']);
  const isWords = hasType(property, ['Boolean', 'Tags', 'List']) || selectionsOf(property) !== undefined;
  const signs = currencySigns(property, setup.formats.locale);
  const isShort =
    isNumeric(property) || hasType(property, ['Boolean']) || (property.IsReadOnly && property.Policies.length === 0);
  return {
    name: property.Name,
    property,
    isNumeric: isNumeric(property),
    width: hasType(property, ['MultiLine']) ? WIDE : isNumeric(property) ? 128 : isShort ? 144 : 220,
    toText(Value) {
      if (isWords) return plainText({ ...property, Value }, setup.formats);
      return Value && (editor.toText?.(Value, property, setup.formats) ?? Value);
    },
    toWire(typed) {
      const text = typed.trim();
      if (!text && property.IsRequired) return { error: i18next.t('fields.required') };
      if (isWords) return readWords(text, property);
      if (!text) return { value: '' };
      const bare = signs.reduce((rest, sign) => rest.replace(sign, ''), text).trim();
      return editor.toWire?.(bare, property, setup) ?? { value: text };
    },
  };
}
