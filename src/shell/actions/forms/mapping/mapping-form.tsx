import i18next from 'i18next';
import type { ReactNode } from 'react';
import { findPolicy, makePolicy } from '../../../../protocol/policies.ts';
import type { EntityView, ViewProperty } from '../../../../protocol/types.ts';
import { visibleProperties } from '../../../../protocol/views.ts';
import { Display } from '../../../fields/display/display.tsx';
import { ProgressSteps } from '../../../ui/progress-steps.tsx';
import { isEditable } from '../../edits.ts';
import { Field } from '../field.tsx';
import type { FormBodyProps, FormRenderer } from '../form-body.tsx';
import { MappingTable } from './mapping-table.tsx';
import styles from './mapping.module.css';

/** Gives each row's input the choices that the form states once. */
function prepare(view: EntityView): EntityView {
  const List = (findPolicy(view, 'MappingPolicy')?.Targets ?? []).map((target) => ({ ...target, IsDefault: false }));
  const added = [
    makePolicy('AvailableSelectionsPolicy', { List, AllowMultiSelect: false }),
    makePolicy('HelpPolicy', { Placeholder: i18next.t('mapping.notUsed') }),
  ];
  const withChoices = (property: ViewProperty): ViewProperty =>
    isEditable(property) ? { ...property, UiType: 'SelectList', Policies: added } : property;
  const ChildViews = view.ChildViews.map((row) => ({ ...row, Properties: row.Properties.map(withChoices) }));
  return { ...view, ChildViews };
}

/** What was found and what must be answered, then the rows, then what is optional. */
function MappingForm(props: FormBodyProps): ReactNode {
  const { view, setup } = props;
  const shown = visibleProperties(view);
  const fields = (isRequired: boolean): ReactNode[] =>
    shown
      .filter((property) => isEditable(property) && property.IsRequired === isRequired)
      .map((property) => <Field key={property.Name} {...props} property={property} />);
  return (
    <>
      <ProgressSteps view={view} />
      <dl className={styles.facts}>
        {shown
          .filter((property) => !isEditable(property))
          .map((property) => (
            <div key={property.Name}>
              <dt>{property.DisplayName}</dt>
              <dd data-property={property.Name} data-value={property.Value}>
                <Display property={property} view={view} contexts={setup.contexts} />
              </dd>
            </div>
          ))}
      </dl>
      <div className={styles.questions}>{fields(true)}</div>
      {view.ChildViews.length > 0 && <MappingTable {...props} />}
      <div className={styles.options}>{fields(false)}</div>
    </>
  );
}

export const mappingForm: FormRenderer = { Body: MappingForm, prepare };
