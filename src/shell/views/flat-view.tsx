import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { visibleProperties } from '../../protocol/views.ts';
import { isBlank } from '../fields/plain-text.ts';
import { useText } from '../locale/use-text.ts';
import { Button } from '../ui/button.tsx';
import { Panel, PanelContent } from './panel.tsx';
import { PropertyList } from './property-list.tsx';
import { type ViewProps, Views } from './view.tsx';
import styles from './views.module.css';

/** More blank fields than this are folded away. */
const MOST_BLANKS = 2;

/** Labels and values, then any child views. It also stands in for every hint that has no renderer. */
export function FlatView({ view, contexts }: ViewProps): ReactNode {
  const t = useText();
  const [showsBlanks, setShowsBlanks] = useState(false);
  const properties = visibleProperties(view);
  const filled = properties.filter((property) => !isBlank(property));
  const blanks = properties.length - filled.length;
  const isEmpty = filled.length + view.ChildViews.length === 0;
  const folds = blanks > MOST_BLANKS;
  return (
    <Panel view={view} contexts={contexts} isEmpty={isEmpty}>
      {!isEmpty && properties.length > 0 && (
        <PanelContent>
          <PropertyList view={view} properties={folds && !showsBlanks ? filled : properties} contexts={contexts} />
          {folds && (
            <Button
              variant="quiet"
              className={styles.fold}
              aria-expanded={showsBlanks}
              onClick={() => setShowsBlanks(!showsBlanks)}
            >
              {t('views.emptyFields', { count: blanks })}
              {showsBlanks ? <ChevronUp /> : <ChevronDown />}
            </Button>
          )}
        </PanelContent>
      )}
      <Views views={view.ChildViews} contexts={contexts} />
    </Panel>
  );
}
