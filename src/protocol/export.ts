/** The engine writes the file itself. On an action, that action is what is submitted; on a table, one of `Actions`. */
export interface ExportPolicy {
  Actions?: { csv: string; xlsx: string };
  /** Submitted as properties. The item ids of selected rows are added as the list `Selected`. */
  Values: Record<string, string>;
}

/** The properties of the view that comes back: a file in base64, or the page of the job that makes it. */
export type ExportAnswer =
  { FileName: string; ContentType: string; Content: string; Message: string } | { Href: string };
