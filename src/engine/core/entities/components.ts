import { randomUUID } from 'node:crypto';
import type { Component, EntityPolicy, Holder } from '../../store/documents.ts';

export function entityIdOf(type: string, friendlyId: string): string {
  return `Entity-${type}-${friendlyId}`;
}

export function newComponent(Type: string, fields: Record<string, unknown> = {}): Component {
  return { Type, Id: randomUUID().replaceAll('-', ''), ...fields };
}

export function findComponent(holder: Holder, type: string): Component | undefined {
  return holder.Components?.find((component) => component.Type === type);
}

/** The holder's component of that type, added if it has none. */
export function ensureComponent(holder: Holder, type: string): Component {
  const existing = findComponent(holder, type);
  if (existing) return existing;
  const component = newComponent(type);
  (holder.Components ??= []).push(component);
  return component;
}

export function findEntityPolicy(holder: Holder, type: string): EntityPolicy | undefined {
  return holder.Policies?.find((policy) => policy.Type === type);
}

export function ensureEntityPolicy(holder: Holder, type: string): EntityPolicy {
  const existing = findEntityPolicy(holder, type);
  if (existing) return existing;
  const policy = { Type: type };
  (holder.Policies ??= []).push(policy);
  return policy;
}

/** A field's text, or '' when it holds anything else. */
export function textOf(holder: Record<string, unknown> | undefined, field: string): string {
  const value = holder?.[field];
  return typeof value === 'string' ? value : '';
}

/** A field's list. The caller knows what its own component holds. */
export function listOf<Item>(holder: Record<string, unknown> | undefined, field: string): Item[] {
  const value = holder?.[field];
  return Array.isArray(value) ? (value as Item[]) : [];
}
