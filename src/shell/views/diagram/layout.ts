import type { DiagramArrow, DiagramNode, DiagramPolicy } from '../../../protocol/diagram.ts';

export interface PlacedArrow {
  arrow: DiagramArrow;
  /** Its label has this row to itself, so nothing can overlap it. */
  row: number;
  targetRow: number;
  /** From 1, outwards. An arrow to the next node has none: it goes straight down. */
  lane?: number;
}

export interface Layout {
  nodes: { node: DiagramNode; row: number; arrows: PlacedArrow[] }[];
  laneCount: number;
}

/** One column: each node, then the labels of its arrows. Arrows to one node share a lane, and short ones lie inside. */
export function layOut({ Nodes, Arrows }: Pick<DiagramPolicy, 'Nodes' | 'Arrows'>): Layout {
  let rows = 0;
  const stacked = Nodes.map((node, index) => {
    const isStraight = ({ To }: DiagramArrow): boolean => To === Nodes[index + 1]?.Name;
    const own = Arrows.filter(({ From, To }) => From === node.Name && Nodes.some(({ Name }) => Name === To));
    const ordered = own.toSorted((left, right) => Number(isStraight(left)) - Number(isStraight(right)));
    return { node, row: rows++, own: ordered.map((arrow) => ({ arrow, row: rows++, isStraight: isStraight(arrow) })) };
  });
  const rowOf = (name: string): number => stacked.find(({ node }) => node.Name === name)?.row ?? 0;
  const bent = stacked.flatMap(({ own }) => own).filter(({ isStraight }) => !isStraight);
  const lengthOf = (target: string): number =>
    Math.max(...bent.filter(({ arrow }) => arrow.To === target).map(({ row }) => Math.abs(row - rowOf(target))));
  const lanes = [...new Set(bent.map(({ arrow }) => arrow.To))].sort((left, right) => lengthOf(left) - lengthOf(right));
  const nodes = stacked.map(({ node, row, own }) => ({
    node,
    row,
    arrows: own.map(({ isStraight, ...placed }) => ({
      ...placed,
      targetRow: rowOf(placed.arrow.To),
      lane: isStraight ? undefined : lanes.indexOf(placed.arrow.To) + 1,
    })),
  }));
  return { nodes, laneCount: lanes.length };
}
