import type { ReactNode } from 'react';
import { visibleProperties } from '../../protocol/views.ts';
import { hasType } from '../fields/kinds.ts';
import { plainText } from '../fields/plain-text.ts';
import { useFormats } from '../shell-context.ts';
import { Panel, PanelContent } from './panel.tsx';
import type { ViewProps } from './view.tsx';
import styles from './views.module.css';

/** Each child is an event: its title, its short properties on one line, and any long one as a quotation. */
export function TimelineView({ view, contexts }: ViewProps): ReactNode {
  const formats = useFormats();
  const events = view.ChildViews;
  return (
    <Panel view={view} contexts={contexts} isEmpty={events.length === 0}>
      {events.length > 0 && (
        <PanelContent>
          <ol className={styles.timeline}>
            {events.map((event, index) => {
              const properties = visibleProperties(event);
              const long = properties.filter((property) => hasType(property, ['MultiLine']));
              const short = properties.filter((property) => !long.includes(property));
              return (
                <li key={index}>
                  {event.DisplayName}
                  <p>{short.map((property) => plainText(property, formats)).join(' · ')}</p>
                  {long.map(({ Name, Value }) => (
                    <blockquote key={Name}>{Value}</blockquote>
                  ))}
                </li>
              );
            })}
          </ol>
        </PanelContent>
      )}
    </Panel>
  );
}
