export interface DiagramNode {
  Name: string;
  DisplayName: string;
  Note?: string;
  /** It is where the arrows are meant to lead. */
  IsGoal?: boolean;
}

export interface DiagramArrow {
  /** The names of two nodes. */
  From: string;
  To: string;
  DisplayName: string;
  Note?: string;
  /** A few words that stand out. */
  Mark?: string;
}

export interface DiagramPolicy {
  /** In order. An arrow to an earlier one leads back. */
  Nodes: DiagramNode[];
  Arrows: DiagramArrow[];
  /** The same in sentences, and the label that opens them. */
  Text: { DisplayName: string; Lines: string[] };
}
