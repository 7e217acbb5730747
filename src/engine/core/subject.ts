import { type PageAddress } from '../../protocol/paths.ts';
import { MASTER_VIEW } from '../../protocol/views.ts';
import type { Component, Entity, Holder } from '../store/documents.ts';
import type { Context } from './context.ts';
import { displayNameOf } from './entities/translations.ts';
import { refuse } from './refusal.ts';
import type { PageRecord } from './views/records.ts';

/** What a page shows or an action works on: a dashboard, a record, one version of an entity, or a part of that version. */
export class Subject {
  constructor(
    /** The dashboard's view, the entity's type, or the part's view. */
    readonly page: string,
    readonly loaded?: Entity,
    /** As it was sent: a part's id, or the id of a row. */
    readonly itemId: string = '',
    readonly part?: Component,
    /** On the page of something that is no entity. */
    readonly record?: PageRecord & { id: string },
  ) {}

  get entity(): Entity {
    if (!this.loaded) throw new Error(`The page ${this.page} has no entity`);
    return this.loaded;
  }

  /** The part if there is one, else the entity. */
  get holder(): Holder {
    return this.part ?? this.entity;
  }

  get address(): PageAddress {
    if (!this.loaded) return { viewName: this.page, entityId: this.record?.id ?? '', itemId: '' };
    const { Id: entityId, EntityVersion: entityVersion } = this.loaded;
    return { viewName: this.part ? this.page : MASTER_VIEW, entityId, entityVersion, itemId: this.part?.Id ?? '' };
  }
}

export function titleOf(ctx: Context, { page, loaded, part, record }: Subject): string {
  if (!loaded) return record?.title ?? ctx.t(`views.${page}`);
  const own =
    part &&
    ctx.registry
      .all('partTypes')
      .find(({ view }) => view === page)
      ?.title?.(ctx, part);
  return own ?? displayNameOf(ctx, part ?? loaded);
}

export function partSubject(ctx: Context, entity: Entity, view: string, partId: string, itemId = partId): Subject {
  const partType = ctx.registry.all('partTypes').find((type) => type.view === view && type.entityType === entity.Type);
  const part = partType?.list(entity).find((candidate) => candidate.Id === partId);
  if (!part) throw refuse('notFound', 'messages.PartNotFound', { id: partId, name: entity.DisplayName });
  return new Subject(view, entity, itemId, part);
}

/** The entity itself, then each of its parts. */
export function subjectsWithin(ctx: Context, entity: Entity): Subject[] {
  const parts = ctx.registry
    .all('partTypes')
    .filter((type) => type.entityType === entity.Type)
    .flatMap((type) => type.list(entity).map((part) => new Subject(type.view, entity, part.Id, part)));
  return [new Subject(entity.Type, entity), ...parts];
}
