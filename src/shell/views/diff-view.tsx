import { ArrowRight } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { EntityView, ViewProperty } from '../../protocol/types.ts';
import { findProperty } from '../../protocol/views.ts';
import { Display } from '../fields/display/display.tsx';
import { hasType } from '../fields/kinds.ts';
import { isBlank, plainText } from '../fields/plain-text.ts';
import { useFormats } from '../shell-context.ts';
import { Panel, PanelContent } from './panel.tsx';
import type { ViewProps } from './view.tsx';
import styles from './views.module.css';
import { diffWords } from './word-diff.ts';

function WordDiff({ before, after }: { before: string; after: string }): ReactNode {
  return diffWords(before, after).map(({ same, removed, added }, index) => (
    <Fragment key={index}>
      {same}
      {removed && <del>{removed}</del>}
      {added && <ins>{added}</ins>}
    </Fragment>
  ));
}

function Change({ view, contexts }: ViewProps): ReactNode {
  const formats = useFormats();
  const [before, after] = ['Before', 'After']
    .map((name) => findProperty(view, name))
    .map((side) => (side && !isBlank(side) ? side : undefined));
  if (before && after && hasType(after, ['String', 'Tags']) && !hasType(after, ['Images'])) {
    return <WordDiff before={plainText(before, formats)} after={plainText(after, formats)} />;
  }
  const show = (property: ViewProperty): ReactNode => <Display property={property} view={view} contexts={contexts} />;
  return (
    <>
      {before && <del>{show(before)}</del>}
      {before && after && <ArrowRight />}
      {after && <ins>{show(after)}</ins>}
    </>
  );
}

export function ChangeList({ view, contexts }: ViewProps): ReactNode {
  const changes: EntityView[] = view.ChildViews;
  // On a page of its own, a long list has all the room it needs.
  const scrolls = changes.length > 5 && contexts.includes('dialog');
  return (
    <dl
      className={`${styles.properties} ${styles.diff}`}
      tabIndex={scrolls ? 0 : undefined}
      data-long={scrolls || undefined}
    >
      {changes.map((change, index) => (
        <div key={index} data-item-id={change.ItemId}>
          <dt>{change.DisplayName}</dt>
          <dd>
            <Change view={change} contexts={contexts} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** Each child is one change, with the properties `Before` and `After`. */
export function DiffView({ view, contexts }: ViewProps): ReactNode {
  const isEmpty = view.ChildViews.length === 0;
  return (
    <Panel view={view} contexts={contexts} isEmpty={isEmpty}>
      {!isEmpty && (
        <PanelContent>
          <ChangeList view={view} contexts={contexts} />
        </PanelContent>
      )}
    </Panel>
  );
}
