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

/** Each child is one change, with the properties `Before` and `After`. */
export function DiffView({ view, contexts }: ViewProps): ReactNode {
  const changes: EntityView[] = view.ChildViews;
  return (
    <Panel view={view} contexts={contexts} isEmpty={changes.length === 0}>
      {changes.length > 0 && (
        <PanelContent>
          <dl
            className={`${styles.properties} ${styles.diff}`}
            tabIndex={changes.length > 5 ? 0 : undefined}
            data-long={changes.length > 5 || undefined}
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
        </PanelContent>
      )}
    </Panel>
  );
}
