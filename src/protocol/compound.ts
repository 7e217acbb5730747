/** A list is a JSON array, and a group a JSON object, of its parts' wire texts. A list or group inside one is plain JSON. */

import { isRecord, scalarText, stringifyExactJson, tryParseJson } from './json.ts';
import { findPolicies, findPolicy, makePolicy } from './policies.ts';
import type { ViewProperty } from './types.ts';

export interface Part {
  text: string;
  isCompound: boolean;
}

const partText = (json: unknown): string => (json === null ? '' : (scalarText(json) ?? stringifyExactJson(json)));
const partJson = ({ text, isCompound }: Part): string => (isCompound ? text : JSON.stringify(text));

/** Blank entries are left out, and a list without any is blank. */
export function encodeEntries(entries: Part[]): string {
  const filled = entries.filter(({ text }) => text !== '');
  return filled.length > 0 ? `[${filled.map(partJson).join(',')}]` : '';
}

export function decodeEntries(text: string): string[] | undefined {
  const json = text.trim() === '' ? [] : tryParseJson(text);
  return Array.isArray(json) ? json.map(partText) : undefined;
}

export function encodeMembers(members: [name: string, part: Part][]): string {
  const pairs = members.flatMap(([name, part]) => (part.text ? `${JSON.stringify(name)}:${partJson(part)}` : []));
  return pairs.length > 0 ? `{${pairs.join(',')}}` : '';
}

export function decodeMembers(text: string): Map<string, string> | undefined {
  const json = text.trim() === '' ? {} : tryParseJson(text);
  return isRecord(json) ? new Map(Object.entries(json).map(([name, part]) => [name, partText(part)])) : undefined;
}

export const isCompound = (property: ViewProperty): boolean =>
  (findPolicy(property, 'ListPolicy') ?? findPolicy(property, 'GroupPolicy')) !== undefined;

/** The names of referenced entities are stated once, on the outermost property. */
function inside(outer: ViewProperty, model: ViewProperty): ViewProperty {
  const names = findPolicies(outer, 'NamesPolicy').map((policy) => makePolicy('NamesPolicy', policy));
  return { ...model, Policies: [...model.Policies, ...names] };
}

/** A list's entry, as a new one starts. */
export function entryModel(list: ViewProperty): ViewProperty | undefined {
  const model = findPolicy(list, 'ListPolicy')?.Entry;
  return model && inside(list, model);
}

export function memberModels(group: ViewProperty): ViewProperty[] {
  return findPolicy(group, 'GroupPolicy')?.Members.map((model) => inside(group, model)) ?? [];
}

/** The entries of a list or the members of a group, each as a property of its own. */
export function partsOf(property: ViewProperty): ViewProperty[] {
  const [entry, members] = [entryModel(property), memberModels(property)];
  if (entry) return (decodeEntries(property.Value ?? '') ?? []).map((Value) => ({ ...entry, Value }));
  const texts = members.length > 0 ? decodeMembers(property.Value ?? '') : undefined;
  return members.map((member) => ({ ...member, Value: texts?.get(member.Name) ?? '' }));
}
