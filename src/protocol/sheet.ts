/** A `Sheet` view's properties are its columns. Its rows are in a policy, since a property per cell would be megabytes. */
export interface SheetRow {
  EntityId: string;
  /** The id of a part of the entity; '' for the entity itself. */
  ItemId: string;
  /** The view of a part's own page. */
  PartView?: string;
  /** The entity's save counter when the row was read. */
  Version: string;
  Label: string;
  /** Wire values by column name, without the blank ones. */
  Values: Record<string, string>;
  /** Why a cell is closed on this row, by column name. */
  Locked?: Record<string, string>;
}

export interface SheetPolicy {
  /** Sheets with the same key share their unsaved cells. */
  Key: string;
  Rows: SheetRow[];
  /** By column: the column that is shown in full while it is filled in, such as a translation's original. */
  Sources?: Record<string, string>;
  SavePath: string;
  /** The label of the button that saves and passes the rows on. */
  SubmitLabel?: string;
  EmptyText: string;
}

export type SheetChange = Pick<SheetRow, 'EntityId' | 'ItemId' | 'Version' | 'Values'>;

export interface SheetSave {
  /** With the changed values only. */
  Rows: SheetChange[];
  Submit: boolean;
}

export interface SheetResult {
  EntityId: string;
  ItemId: string;
  Outcome: 'saved' | 'unchanged' | 'failed' | 'conflict';
  /** The save counter to send next time. */
  Version: string;
  IsSubmitted?: boolean;
  /** Why it was not saved; for a row that was, what to look at again. */
  Messages: { Text: string; Column?: string }[];
  /** In a conflict: what the submitted columns hold now. */
  Current?: Record<string, string>;
}

export const rowKey = ({ EntityId, ItemId }: Pick<SheetRow, 'EntityId' | 'ItemId'>): string => `${EntityId}|${ItemId}`;
