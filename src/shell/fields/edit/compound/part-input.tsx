import { type ReactNode, useId } from 'react';
import { isCompound } from '../../../../protocol/compound.ts';
import { findPolicy } from '../../../../protocol/policies.ts';
import { classes } from '../../../ui/classes.ts';
import inputs from '../../../ui/input.module.css';
import type { InputProps } from '../editor.ts';
import styles from './compound.module.css';
import type { ReadPart } from './reading.ts';

interface PartInputProps {
  read: ReadPart;
  /** The list or group that holds it. */
  outer: InputProps;
  /** Its position in the value that was sent. */
  position: number;
  /** A name that is only read out. Without one, the part shows its label. */
  spokenName?: string;
  onChange: (text: string) => void;
  useSibling: InputProps['useSibling'];
}

/** An entry or member with its ordinary editor. Its error shows once the whole has been refused. */
export function PartInput({ read, outer, position, spokenName, onChange, useSibling }: PartInputProps): ReactNode {
  const id = useId();
  const { part, property, editor, reading } = read;
  const [step, ...path] = outer.refusal?.path ?? [];
  const refusal = outer.refusal && step === position ? { ...outer.refusal, path } : undefined;
  const error = outer.control['aria-invalid'] && 'error' in reading ? reading.error : refusal?.text;
  const isMarkedInside =
    isCompound(property) && (refusal ? path.length > 0 : !property.IsRequired || part.text !== part.given);
  const shownError = isMarkedInside ? undefined : error;
  const note = shownError ?? (spokenName ? undefined : findPolicy(property, 'HelpPolicy')?.Text);
  const input = (
    <editor.Input
      {...{ property, onChange, useSibling, refusal, editors: outer.editors, contexts: outer.contexts }}
      text={part.text}
      control={{
        id,
        'aria-labelledby': `${id}-label`,
        'aria-describedby': note && `${id}-note`,
        'aria-invalid': error !== undefined || undefined,
        'aria-required': property.IsRequired || undefined,
      }}
    />
  );
  const isInline = editor.label === 'inline';
  const isWide = editor.label === 'group' || /^(MultiLine|Reference|Tags)$/.test(property.UiType);
  return (
    <div
      className={classes(inputs.field, styles.part)}
      data-member={spokenName ? undefined : property.Name}
      data-wide={isWide || undefined}
      data-inline={isInline || undefined}
    >
      <label
        className={isInline ? inputs.check : spokenName ? 'visually-hidden' : styles.name}
        htmlFor={editor.label === 'group' ? undefined : id}
      >
        {isInline && input}
        <span id={`${id}-label`} className={spokenName && 'visually-hidden'}>
          {spokenName ?? property.DisplayName}
        </span>
      </label>
      {!isInline && input}
      {note && (
        <p id={`${id}-note`} className={shownError ? inputs.error : inputs.help} data-error={shownError && ''}>
          {note}
        </p>
      )}
    </div>
  );
}
