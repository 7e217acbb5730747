import { Fragment, type ReactNode } from 'react';
import { findPolicy } from '../../../protocol/policies.ts';
import { visibleProperties } from '../../../protocol/views.ts';
import { Badge } from '../../ui/badge.tsx';
import { Panel, PanelContent } from '../panel.tsx';
import { PropertyList } from '../property-list.tsx';
import type { ViewProps } from '../view.tsx';
import styles from './diagram.module.css';
import { layOut, type PlacedArrow } from './layout.ts';

// A row is two tracks of the grid, so that a line can end at its middle however its text wraps.
const top = (row: number): number => 2 * row + 1;
const middle = (row: number): number => top(row) + 1;
const whole = (row: number): string => `${top(row)} / span 2`;

function Arrow({ arrow, row, targetRow, lane }: PlacedArrow): ReactNode {
  const way = lane === undefined ? 'straight' : targetRow < row ? 'back' : 'ahead';
  return (
    <>
      <div className={styles.arrow} data-way={way} style={{ gridRow: whole(row) }}>
        <div data-arrow={`${arrow.From}>${arrow.To}`}>
          <b>{arrow.DisplayName}</b>
          {arrow.Note && <small>{arrow.Note}</small>}
          {arrow.Mark && <Badge tone="warning">{arrow.Mark}</Badge>}
        </div>
      </div>
      {lane !== undefined && (
        <i
          className={styles.lane}
          data-way={way}
          style={{ gridRow: `${middle(row)} / ${middle(targetRow)}`, gridColumn: `2 / span ${lane}` }}
        />
      )}
    </>
  );
}

function Stem({ row, last }: { row: number; last: PlacedArrow }): ReactNode {
  const isStraight = last.lane === undefined;
  const gridRow = `${top(row + 1)} / ${isStraight ? top(last.targetRow) : middle(last.row)}`;
  return <i className={styles.stem} data-way={isStraight ? 'straight' : undefined} style={{ gridRow }} />;
}

/** The boxes and labelled arrows of a `DiagramPolicy`, and the same as text. */
export function DiagramView({ view, contexts }: ViewProps): ReactNode {
  const diagram = findPolicy(view, 'DiagramPolicy');
  const { nodes, laneCount } = layOut(diagram ?? { Nodes: [], Arrows: [] });
  const gridTemplateColumns = `minmax(0, 360px) repeat(${Math.max(laneCount, 1)}, min(28px, 5vw))`;
  return (
    <Panel view={view} contexts={contexts}>
      <PanelContent>
        <div className={styles.parts}>
          <div role="img" aria-label={view.DisplayName} className={styles.diagram} style={{ gridTemplateColumns }}>
            {nodes.map(({ node, row, arrows }) => (
              <Fragment key={row}>
                <div
                  className={styles.node}
                  data-node={node.Name}
                  data-goal={node.IsGoal || undefined}
                  style={{ gridRow: whole(row) }}
                >
                  <b>{node.DisplayName}</b>
                  {node.Note && <small>{node.Note}</small>}
                </div>
                {arrows.slice(-1).map((last) => (
                  <Stem key={last.row} row={row} last={last} />
                ))}
                {arrows.map((placed) => (
                  <Arrow key={placed.row} {...placed} />
                ))}
              </Fragment>
            ))}
          </div>
          <div className={styles.words}>
            <PropertyList view={view} properties={visibleProperties(view)} contexts={contexts} />
            {diagram && (
              <details>
                <summary>{diagram.Text.DisplayName}</summary>
                <ul>
                  {diagram.Text.Lines.map((line, index) => (
                    <li key={index}>{line}</li>
                  ))}
                </ul>
              </details>
            )}
          </div>
        </div>
      </PanelContent>
    </Panel>
  );
}
