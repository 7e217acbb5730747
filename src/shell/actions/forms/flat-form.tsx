import type { ReactNode } from 'react';
import type { ViewProperty } from '../../../protocol/types.ts';
import { byRank, visibleProperties } from '../../../protocol/views.ts';
import { hasType } from '../../fields/kinds.ts';
import { isBlank } from '../../fields/plain-text.ts';
import { useText } from '../../locale/use-text.ts';
import { Notice } from '../../ui/notice.tsx';
import { View } from '../../views/view.tsx';
import { hasEditable, isEditable } from '../edits.ts';
import { Field } from './field.tsx';
import { FormBody, type FormBodyProps } from './form-body.tsx';
import styles from './forms.module.css';

/** Check boxes that follow each other are one group. */
function inGroups(properties: ViewProperty[]): ViewProperty[][] {
  const isCheckbox = (property: ViewProperty | undefined): boolean =>
    property !== undefined && isEditable(property) && hasType(property, ['Options', 'Boolean']);
  const groups: ViewProperty[][] = [];
  for (const property of properties) {
    if (isCheckbox(property) && isCheckbox(groups.at(-1)?.[0])) groups.at(-1)?.push(property);
    else groups.push([property]);
  }
  return groups;
}

export function FormFields(props: FormBodyProps): ReactNode {
  const t = useText();
  const shown = visibleProperties(props.view).filter((property) => isEditable(property) || !isBlank(property));
  return inGroups(shown).map((group, index) => {
    const fields = group.map((property, position) => <Field key={position} {...props} property={property} />);
    return (
      <div
        key={index}
        className={styles.group}
        {...(group.length > 1 && { role: 'group', 'aria-label': t('fields.options') })}
      >
        {fields}
      </div>
    );
  });
}

/** A child with inputs is a section of the form; any other is drawn as on a page. */
export function FormChildren({ view, path, setup }: FormBodyProps): ReactNode {
  return byRank(view.ChildViews).map((child) => {
    const index = view.ChildViews.indexOf(child);
    if (!hasEditable(child)) return <View key={index} view={child} contexts={setup.contexts} />;
    return (
      <section key={index} className={styles.section} data-view={child.Name}>
        <h3>{child.DisplayName}</h3>
        <FormBody view={child} path={`${path}children.${index}.`} setup={setup} />
      </section>
    );
  });
}

export function FlatForm(props: FormBodyProps): ReactNode {
  return (
    <>
      <FormFields {...props} />
      <FormChildren {...props} />
    </>
  );
}

/** Card entry needs the payment provider's own script, which the shell does not load. */
export function CardEntryForm(props: FormBodyProps): ReactNode {
  const t = useText();
  return (
    <>
      <Notice tone="warning">{t('fields.noCardEntry')}</Notice>
      <FlatForm {...props} />
    </>
  );
}
