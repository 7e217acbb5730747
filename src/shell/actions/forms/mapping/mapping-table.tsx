import { ArrowRight, Search } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { useWatch } from 'react-hook-form';
import { useTranslation } from 'react-i18next';
import { decodeList } from '../../../../protocol/values.ts';
import { findProperty, valueOf, visibleProperties } from '../../../../protocol/views.ts';
import { useFormats } from '../../../shell-context.ts';
import { Button } from '../../../ui/button.tsx';
import inputs from '../../../ui/input.module.css';
import { Field } from '../field.tsx';
import type { FormBodyProps } from '../form-body.tsx';
import styles from './mapping.module.css';

const FILTERS = ['all', 'used', 'unused'] as const;
/** A table of these is never shortened. */
const FEW_ROWS = 6;
/** The filter shows the rest. */
const MOST_NAMED = 16;
type Filter = (typeof FILTERS)[number];

/** Kept from redrawing, since each row holds hundreds of options. */
const Row = memo(function Row({ isUsed, isShown, ...props }: FormBodyProps & { isUsed: boolean; isShown: boolean }) {
  const { t } = useTranslation();
  const source = valueOf(props.view, 'Source');
  const samples = decodeList(valueOf(props.view, 'Samples')) ?? [];
  const target = findProperty(props.view, 'Target');
  return (
    <tr data-row={source} data-used={isUsed} hidden={!isShown}>
      <th scope="row">{source}</th>
      <td>
        <div className={styles.samples}>
          {samples.map((sample, index) => (
            <span key={index} title={sample}>
              {sample}
            </span>
          ))}
          {samples.length === 0 && <i>{t('mapping.noSamples')}</i>}
        </div>
      </td>
      <td>
        <div className={styles.target}>
          <ArrowRight />
          {target && <Field {...props} property={target} rowName={source} />}
        </div>
      </td>
    </tr>
  );
});

export function MappingTable({ view, path, setup }: FormBodyProps): ReactNode {
  const { t } = useTranslation();
  const formats = useFormats();
  const rows = view.ChildViews;
  const targets = useWatch({
    name: rows.map(
      (row, index) => `${path}children.${index}.values.${row.Properties.findIndex(({ Name }) => Name === 'Target')}`,
    ),
  }) as string[];
  const isIn = (filter: Filter, index: number): boolean =>
    filter === 'all' || (filter === 'used') === Boolean(targets[index]);
  // A filter holds the rows that met it when it was chosen, so that none vanishes as it is edited.
  const [chosen, setChosen] = useState<{ filter: Filter; members?: boolean[] }>({ filter: 'all' });
  const [term, setTerm] = useState('');
  const shown = rows.map(
    (row, index) =>
      (chosen.members?.[index] ?? true) && valueOf(row, 'Source').toLowerCase().includes(term.trim().toLowerCase()),
  );
  const unused = rows.filter((_, index) => !targets[index]).map((row) => valueOf(row, 'Source'));

  return (
    <div className={styles.mapping} data-long={rows.length > FEW_ROWS || undefined} data-fills-dialog>
      <div className={styles.tools}>
        <div role="group" aria-label={t('mapping.show')}>
          {FILTERS.map((filter) => (
            <Button
              key={filter}
              variant="quiet"
              data-filter={filter}
              aria-pressed={filter === chosen.filter}
              onClick={() => setChosen({ filter, members: rows.map((_, index) => isIn(filter, index)) })}
            >
              {t(`mapping.${filter}`)} <b>{formats.number(rows.filter((_, index) => isIn(filter, index)).length)}</b>
            </Button>
          ))}
        </div>
        <label className={inputs.box}>
          <Search />
          <input
            type="search"
            aria-label={t('mapping.find')}
            placeholder={t('mapping.find')}
            value={term}
            onChange={(event) => setTerm(event.target.value)}
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          />
        </label>
      </div>
      <div className={styles.scroller}>
        <table>
          <thead>
            <tr>
              {visibleProperties(rows[0] ?? view).map(({ Name, DisplayName }) => (
                <th key={Name} scope="col">
                  {DisplayName}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <Row
                key={index}
                view={row}
                path={`${path}children.${index}.`}
                setup={setup}
                isUsed={Boolean(targets[index])}
                isShown={shown[index] ?? true}
              />
            ))}
          </tbody>
        </table>
        {!shown.includes(true) && <p className="muted">{t('mapping.noMatch')}</p>}
      </div>
      <p className={styles.leftOut} data-left-out>
        {unused.length === 0 ? t('mapping.allUsed') : <b>{t('mapping.leftOut', { count: unused.length })}</b>}{' '}
        {unused.slice(0, MOST_NAMED).join(', ')}
        {unused.length > MOST_NAMED && ', …'}
      </p>
    </div>
  );
}
