import type { Content, State } from '../types.ts';
import { customers } from './customers.ts';
import { fulfilment } from './fulfilment.ts';
import { hostile } from './hostile.ts';
import { laboratory } from './laboratory.ts';
import { media } from './media.ts';
import { merchandising } from './merchandising.ts';
import { orders } from './orders.ts';
import { pricing } from './pricing.ts';
import { promotions } from './promotions.ts';
import { searching } from './search.ts';
import { versions } from './versions.ts';
import { vocabulary } from './vocabulary.ts';

const all: Partial<Content>[] = [
  merchandising,
  media,
  versions,
  searching,
  orders,
  fulfilment,
  customers,
  promotions,
  pricing,
  laboratory,
  vocabulary,
  hostile,
];

export const pages: Content['pages'] = Object.assign({}, ...all.map((part) => part.pages));
export const actions: Content['actions'] = Object.assign({}, ...all.map((part) => part.actions));

export function seed(url: string): State {
  const entities = structuredClone(all.flatMap((part) => part.seed?.(url) ?? []));
  const latest = Object.fromEntries(entities.map((each) => [each.id, each]));
  return {
    entities: latest,
    olderVersions: entities.filter((each) => latest[each.id] !== each),
    tasks: [],
    applied: [],
  };
}
