import { memo, type ReactNode, useId } from 'react';
import { type FieldValues, get, useController, useWatch } from 'react-hook-form';
import { languageName } from '../../../protocol/language.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import type { ViewProperty } from '../../../protocol/types.ts';
import { sameName } from '../../../protocol/views.ts';
import { Display } from '../../fields/display/display.tsx';
import { type ControlProps, type Editor, editorOf, type InputProps } from '../../fields/edit/editor.ts';
import { useText } from '../../locale/use-text.ts';
import { useClient } from '../../shell-context.ts';
import { Badge } from '../../ui/badge.tsx';
import { classes } from '../../ui/classes.ts';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import { FailureNotice } from '../../ui/failure-notice.tsx';
import styles from '../../ui/input.module.css';
import { isEditable } from '../edits.ts';
import { inputError, isRequired, isShown } from '../inputs.ts';
import type { FormBodyProps } from './form-body.tsx';
import forms from './forms.module.css';
import { useEcho } from './use-echo.ts';

export interface FieldProps extends FormBodyProps {
  property: ViewProperty;
  /** In a grid, the label is only read out: this, and the name of the row. */
  rowName?: string;
}

function textsAt(all: FieldValues, path: string): string[] {
  const texts: unknown = get(all, `${path}values`);
  return Array.isArray(texts) ? texts.map(String) : [];
}

/** Apart from its field, so that a keystroke draws nothing else. */
function EchoedInput({ editor, ...props }: InputProps & { editor: Editor }): ReactNode {
  const [text, onChange] = useEcho(props.text, props.onChange);
  return <editor.Input {...props} text={text} onChange={onChange} />;
}

/** The one place where an editor meets the form library. */
function EditableField({ view, path, setup, property, rowName }: FieldProps): ReactNode {
  const t = useText();
  const id = useId();
  const { scope, connection } = useClient();
  const index = view.Properties.indexOf(property);
  const validate = (_: unknown, all: FieldValues): string | undefined =>
    inputError(view, textsAt(all, path), index, setup);
  const { field, fieldState } = useController({ name: `${path}values.${index}`, rules: { validate } });
  const editor = editorOf(setup.editors, property, view, setup.contexts);
  const help = findPolicy(property, 'HelpPolicy')?.Text;
  const { message = '', types } = fieldState.error ?? {};
  const refusal = Array.isArray(types?.path) ? { path: types.path.map(Number), text: message } : undefined;
  const error = refusal ? t('list.mend') : fieldState.error?.message;
  const control: ControlProps = {
    id,
    'aria-labelledby': `${id}-label`,
    'aria-describedby': (error ?? help) && `${id}-note`,
    'aria-invalid': error !== undefined || undefined,
    'aria-required': isRequired(property) || undefined,
  };

  function useSibling(name: string | undefined): string {
    const position = view.Properties.findIndex(({ Name }) => sameName(Name, name ?? ''));
    return (useWatch({ name: `${path}values.${position}` }) as string | undefined) ?? '';
  }

  const input = (
    <ErrorBoundary fallback={(failure) => <FailureNotice error={failure} />}>
      <EchoedInput
        editor={editor}
        property={property}
        text={String(field.value ?? '')}
        onChange={field.onChange}
        control={control}
        contexts={setup.contexts}
        useSibling={useSibling}
        editors={setup.editors}
        refusal={refusal}
      />
    </ErrorBoundary>
  );
  const isTranslation =
    findPolicy(property, 'LocalizableViewPropertyPolicy') &&
    rowName === undefined &&
    scope.language !== connection.config.Language;
  const labelClass = rowName === undefined ? undefined : 'visually-hidden';
  const name = [property.DisplayName, rowName].filter(Boolean).join(', ');

  return (
    <div className={styles.field} data-property={property.Name} data-editable>
      {editor.label === 'inline' ? (
        <label className={styles.check}>
          {input}
          <span id={`${id}-label`} className={labelClass}>
            {name}
          </span>
        </label>
      ) : (
        <>
          <label
            id={`${id}-label`}
            htmlFor={editor.label === 'group' ? undefined : id}
            className={classes(styles.label, labelClass)}
          >
            {name}
            {!isRequired(property) && rowName === undefined && <span> {t('fields.optional')}</span>}
            {isTranslation && (
              <>
                {' '}
                <Badge>{languageName(scope.language, scope.locale)}</Badge>
              </>
            )}
          </label>
          {input}
        </>
      )}
      {(error ?? help) && (
        <p id={`${id}-note`} className={error ? styles.error : styles.help} data-error={error && ''}>
          {error ?? help}
        </p>
      )}
    </div>
  );
}

function ConditionalField(props: FieldProps): ReactNode {
  const texts = useWatch({ name: `${props.path}values` }) as string[];
  return isShown(props.view, texts, props.property) && <EditableField {...props} />;
}

export const Field = memo(function Field(props: FieldProps): ReactNode {
  const { property, view, setup, rowName } = props;
  if (isEditable(property) && findPolicy(property, 'ShownWhenPolicy')) return <ConditionalField {...props} />;
  if (isEditable(property)) return <EditableField {...props} />;
  return (
    <div
      className={rowName === undefined ? forms.readOnly : forms.readOnlyCell}
      data-property={property.Name}
      data-value={property.Value}
    >
      {rowName === undefined && <span className="muted">{property.DisplayName}</span>}
      <div>
        <Display property={property} view={view} contexts={setup.contexts} />
      </div>
    </div>
  );
});
