/** The shapes on the wire, complete. A real engine may omit fields; the shell fills them in on arrival. */

export interface Typed {
  '@odata.type'?: string;
}

export interface Model extends Typed {
  Name?: string;
}

export interface Policy extends Typed {
  PolicyId?: string;
  Models?: Model[];
}

export interface ViewProperty {
  Name: string;
  DisplayName: string;
  Value: string | null;
  OriginalType: string;
  UiType: string;
  IsHidden: boolean;
  IsReadOnly: boolean;
  IsRequired: boolean;
  Policies: Policy[];
}

export interface EntityView extends Typed {
  Name: string;
  DisplayName: string;
  EntityId: string;
  /** 0 when the view belongs to no versioned entity. */
  EntityVersion: number;
  Action: string;
  ItemId: string;
  VersionedItemId: string;
  DisplayRank: number;
  UiHint: string;
  Icon: string;
  Properties: ViewProperty[];
  ChildViews: EntityView[];
  Policies: Policy[];
}

export interface ActionView {
  Name: string;
  DisplayName: string;
  Description: string;
  IsEnabled: boolean;
  RequiresConfirmation: boolean;
  ConfirmationMessage: string;
  UiHint: string;
  /** The name of the view that holds the action's form; empty for a confirmation. */
  EntityView: string;
  Icon: string;
  Policies: Policy[];
}

export interface Selection {
  Name: string;
  DisplayName: string;
  IsDefault: boolean;
}

export type MessageCode = 'Error' | 'ValidationError' | 'Warning' | 'Information';

export interface Message {
  MessageDate?: string;
  Code: string;
  Text: string;
  CommerceTermKey: string;
  /** Endcap's addition: the property that the message is about. */
  PropertyName?: string;
  /** Endcap's addition: the submitted grid row that holds that property. */
  RowIndex?: number;
  /** Endcap's addition: the positions of the entry and member inside that property's value. */
  ValuePath?: number[];
}

export interface Command extends Typed {
  ResponseCode: string;
  Messages: Message[];
  Models: Model[];
  TaskId?: number;
  Status?: string;
  IsCompleted?: boolean;
  IsFaulted?: boolean;
  IsCanceled?: boolean;
}

export interface PersistedEntityModel extends Model {
  EntityId: string;
  EntityFriendlyId: string;
  EntityUniqueId: string;
  Version: number;
  EntityVersion: number;
}

export interface RedirectUrlModel extends Model {
  RedirectUrl: string;
}

export interface ViewRequest {
  entityId: string;
  viewName: string;
  forAction: string;
  itemId: string;
}

export interface SearchRequest {
  scope: string;
  term: string;
  filter: string;
  orderBy: string;
  skip: string;
  top: string;
}

export const DEFAULT_RANK = 500;
