import type { Entity, Relationship } from '../../../core/index.ts';

export interface IncomingEntity {
  latest: Entity;
  /** Oldest first. Only an entity that is new here gets them. */
  earlier: Entity[];
}

export interface IncomingLink extends Relationship {
  /** Where the file says so, for messages. */
  place: string;
}

/** What a file holds, in stored shapes. A format's reader makes one; storing it is the same for every format. */
export interface Batch {
  entities: IncomingEntity[];
  links: IncomingLink[];
}
