import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { useFieldArray } from 'react-hook-form';
import { useTranslation } from 'react-i18next';
import { findPolicy } from '../../../protocol/policies.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { decodeBoolean } from '../../../protocol/values.ts';
import { findProperty, visibleProperties } from '../../../protocol/views.ts';
import { isNumeric, plainText } from '../../fields/plain-text.ts';
import { useFormats } from '../../shell-context.ts';
import { Button } from '../../ui/button.tsx';
import { columnsOf } from '../../views/table/columns.ts';
import { ADDED_ROW, blankRow, childFor, isEditable, openingEdits } from '../edits.ts';
import { type Inputs, setupForChildren, toInputs } from '../inputs.ts';
import { Field } from './field.tsx';
import { FormFields } from './flat-form.tsx';
import type { FormBodyProps } from './form-body.tsx';
import styles from './forms.module.css';

function allowsAdding(view: EntityView): boolean {
  const flag = findProperty(view, 'AllowAdd');
  return flag !== undefined && decodeBoolean(flag.Value ?? '') !== false;
}

export function GridForm(props: FormBodyProps): ReactNode {
  const { view, path } = props;
  const { t } = useTranslation();
  const formats = useFormats();
  const addButton = useRef<HTMLButtonElement>(null);
  const { fields, append, remove } = useFieldArray({ name: `${path}children` });
  const setup = setupForChildren(view, props.setup);
  const columns = columnsOf(view.ChildViews);
  const blank = allowsAdding(view) ? blankRow(view) : undefined;
  // Rows that read-only cells name, such as one per language, are a fixed set.
  const canRemove = blank !== undefined || (!findPolicy(view, 'FormPolicy') && columns.every(isEditable));

  const add = (row: EntityView): void => {
    append(toInputs(row, openingEdits(row, ADDED_ROW), setup), { shouldFocus: false });
    requestAnimationFrame(() => {
      addButton.current?.scrollIntoView({ block: 'nearest' });
      addButton.current?.parentElement
        ?.querySelector<HTMLElement>('tbody tr:last-child :is(input, select, textarea)')
        ?.focus();
    });
  };

  return (
    <>
      <FormFields {...props} />
      <div className={styles.grid}>
        <table>
          <thead>
            <tr>
              {columns.map((column) => (
                <th
                  key={column.Name}
                  scope="col"
                  data-fixed={!isEditable(column) || undefined}
                  data-numeric={isNumeric(column) || undefined}
                >
                  {column.DisplayName}
                </th>
              ))}
              {canRemove && (
                <th scope="col" data-tools>
                  <span className="visually-hidden">{t('table.actions')}</span>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {fields.map((entry, index) => {
              const row = childFor(view, (entry as unknown as Inputs).source);
              if (!row) return null;
              const naming = visibleProperties(row).find((cell) => !isEditable(cell));
              const rowName = (naming && plainText(naming, formats)) || t('table.row', { number: index + 1 });
              return (
                <tr key={entry.id} data-row={naming?.Value ?? index}>
                  {columns.map(({ Name }) => {
                    const cell = findProperty(row, Name);
                    return (
                      <td key={Name}>
                        {cell && !cell.IsHidden && (
                          <Field
                            view={row}
                            path={`${path}children.${index}.`}
                            setup={setup}
                            property={cell}
                            rowName={rowName}
                          />
                        )}
                      </td>
                    );
                  })}
                  {canRemove && (
                    <td>
                      <Button
                        variant="quiet"
                        data-command="remove-row"
                        aria-label={t('table.removeRow', { name: rowName })}
                        onClick={() => {
                          remove(index);
                          addButton.current?.focus();
                        }}
                      >
                        <Trash2 />
                      </Button>
                    </td>
                  )}
                </tr>
              );
            })}
          </tbody>
        </table>
        {blank && (
          <Button ref={addButton} variant="text" data-command="add-row" onClick={() => add(blank)}>
            <Plus />
            {t('table.addRow')}
          </Button>
        )}
      </div>
    </>
  );
}
