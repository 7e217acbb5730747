import { diffArrays } from 'diff';
import { ArrowRight } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { entryModel, isCompound, partsOf } from '../../protocol/compound.ts';
import type { ViewProperty } from '../../protocol/types.ts';
import { Display } from '../fields/display/display.tsx';
import { hasType } from '../fields/kinds.ts';
import { isBlank, plainText } from '../fields/plain-text.ts';
import { useFormats } from '../shell-context.ts';
import { Badge } from '../ui/badge.tsx';
import type { ViewProps } from './view.tsx';
import styles from './views.module.css';
import { diffWords } from './word-diff.ts';

interface ChangeProps extends ViewProps {
  before?: ViewProperty;
  after?: ViewProperty;
}

function WordDiff({ before, after }: { before: string; after: string }): ReactNode {
  return diffWords(before, after).map(({ same, removed, added }, index) => (
    <Fragment key={index}>
      {same}
      {removed && <del>{removed}</del>}
      {added && <ins>{added}</ins>}
    </Fragment>
  ));
}

type Line = Pick<ChangeProps, 'before' | 'after'> & { isMoved?: boolean };

/** An entry that takes the place of another is that entry, changed. */
function entryLines(before: ViewProperty[], after: ViewProperty[]): Line[] {
  const among = (entries: ViewProperty[], { Value }: ViewProperty): boolean =>
    entries.some((entry) => entry.Value === Value);
  const parts = diffArrays(before, after, { comparator: (left, right) => left.Value === right.Value });
  const [taken, put] = [
    parts.flatMap((it) => (it.removed ? it.value : [])),
    parts.flatMap((it) => (it.added ? it.value : [])),
  ];
  const lines: Line[] = [];
  let open: Line[] = [];
  for (const { value, added, removed } of parts) {
    if (!added) open = [];
    for (const entry of value) {
      if (removed && among(put, entry)) continue;
      const isNew = added && !among(taken, entry);
      const replaced = isNew ? open.shift() : undefined;
      const line = removed
        ? { before: entry }
        : isNew
          ? { after: entry }
          : { before: entry, after: entry, isMoved: added };
      if (replaced) replaced.after = entry;
      else lines.push(line);
      if (removed) open.push(line);
    }
  }
  return lines;
}

function PartChanges({ before, after, ...props }: ChangeProps): ReactNode {
  const { t } = useTranslation();
  const [earlier = [], later = []] = [before, after].map((side) => side && partsOf(side));
  const whole = after ?? before;
  if (whole && entryModel(whole)) {
    return (
      <ul className={styles.entryChanges}>
        {entryLines(earlier, later).map(({ isMoved, ...sides }, index) => (
          <li key={index}>
            <ValueChange {...props} {...sides} /> {isMoved && <Badge>{t('list.wasMoved')}</Badge>}
          </li>
        ))}
      </ul>
    );
  }
  return (after ? later : earlier).map(({ Name, DisplayName }, index) => {
    const sides = { before: earlier[index], after: later[index] };
    return (
      Object.values(sides).some((side) => side && !isBlank(side)) && (
        <div key={Name} className={styles.memberChange}>
          <span className="muted">{DisplayName}</span> <ValueChange {...props} {...sides} />
        </div>
      )
    );
  });
}

/** Where a text's links and pictures lead, which its words do not show. */
const addressesIn = ({ Value }: ViewProperty): string[] =>
  Array.from((Value ?? '').matchAll(/\b(?:href|src)\s*=\s*["']?([^\s"'>]{1,300})/gi), ([, address = '']) => address);

function AddressChanges({ before, after }: { before: ViewProperty; after: ViewProperty }): ReactNode {
  const parts = diffArrays(addressesIn(before), addressesIn(after)).filter(({ added, removed }) => added || removed);
  return parts.map(({ value, added }, index) => (
    <div key={index}>{added ? <ins>{value.join(' ')}</ins> : <del>{value.join(' ')}</del>}</div>
  ));
}

/** Texts are compared word by word, lists entry by entry, and groups member by member. */
export function ValueChange({ view, contexts, ...sides }: ChangeProps): ReactNode {
  const formats = useFormats();
  const [before, after] = [sides.before, sides.after].map((side) => (side && !isBlank(side) ? side : undefined));
  const show = (property: ViewProperty): ReactNode => <Display property={property} view={view} contexts={contexts} />;
  if ([before, after].some((side) => side && isCompound(side)))
    return <PartChanges {...{ view, contexts, before, after }} />;
  if (after && before?.Value === after.Value) return show(after);
  const isText =
    after && hasType(after, ['String', 'Tags']) && !hasType(after, ['Images', 'Picture', 'Reference', 'Address']);
  if (before && after && isText) {
    const words = { before: plainText(before, formats), after: plainText(after, formats) };
    const isMarkup = hasType(after, ['RichText']);
    // Where only the formatting changed, both texts are shown as they look.
    if (!isMarkup || words.before !== words.after || addressesIn(before).join() !== addressesIn(after).join()) {
      return (
        <>
          <WordDiff {...words} />
          {isMarkup && <AddressChanges before={before} after={after} />}
        </>
      );
    }
  }
  return (
    <>
      {before && <del>{show(before)}</del>}
      {before && after && <ArrowRight />}
      {after && <ins>{show(after)}</ins>}
    </>
  );
}
