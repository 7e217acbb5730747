import { type ReactNode, useEffect, useEffectEvent, useId, useState } from 'react';
import { withValues } from '../../protocol/views.ts';
import { isEditable, noEdits } from '../actions/edits.ts';
import { type FormSetup, inputError, toEdits, toInputs } from '../actions/inputs.ts';
import { editorOf } from '../fields/edit/editor.ts';
import { useEditors } from '../fields/edit/use-editors.ts';
import { useClient, useFormats } from '../shell-context.ts';
import inputs from '../ui/input.module.css';
import type { ViewProps } from './view.tsx';

const TYPING_PAUSE = 300;

interface ParameterInputsProps extends ViewProps {
  /** The values that differ from the view's own. */
  chosen: Record<string, string>;
  onChoose: (values: Record<string, string | undefined>) => void;
}

/** A value is taken once typing pauses and it can be read. What is wrong is said only when the input is left. */
export function ParameterInputs({ view, chosen, contexts, onChoose }: ParameterInputsProps): ReactNode {
  const id = useId();
  const editors = useEditors();
  const setup: FormSetup = {
    editors,
    formats: useFormats(),
    dateFormat: useClient().connection.config.DateFormat,
    contexts,
  };
  const [typed, setTyped] = useState<Record<number, string>>({});
  const [left, setLeft] = useState<number[]>([]);
  const current = toInputs(
    withValues({ ...view, ChildViews: [] }, chosen),
    noEdits({ ...view, ChildViews: [] }),
    setup,
  );
  const texts = current.values.map((text, index) => typed[index] ?? text);

  const commit = useEffectEvent(() => {
    const { values } = toEdits(view, { ...current, values: texts }, setup);
    const readable = view.Properties.flatMap(({ Name }, index) => {
      const value = values[index] ?? undefined;
      return index in typed && typeof value !== 'object' && !inputError(view, texts, index, setup)
        ? [[Name, value] as const]
        : [];
    });
    if (readable.some(([name, value]) => chosen[name] !== value)) onChoose(Object.fromEntries(readable));
  });
  useEffect(() => {
    const timer = setTimeout(() => commit(), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [typed]);

  return view.Properties.map((property, index) => {
    if (!isEditable(property)) return null;
    const { Input, label } = editorOf(editors, property, view, contexts);
    const error = left.includes(index) ? inputError(view, texts, index, setup) : undefined;
    const own = `${id}-${index}`;
    const control = {
      id: own,
      'aria-labelledby': `${own}-label`,
      'aria-describedby': error && `${own}-error`,
      'aria-invalid': error ? true : undefined,
    };
    const input = (
      <Input
        property={property}
        text={texts[index] ?? ''}
        onChange={(text) => setTyped({ ...typed, [index]: text })}
        control={control}
        contexts={contexts}
        useSibling={() => ''}
        editors={editors}
      />
    );
    return (
      <div
        key={property.Name}
        className={inputs.field}
        data-property={property.Name}
        data-inline={label === 'inline' || undefined}
        onBlur={() => setLeft([...left, index])}
        onFocus={() => setLeft(left.filter((other) => other !== index))}
      >
        <label id={`${own}-label`} htmlFor={own} className={label === 'inline' ? inputs.check : inputs.help}>
          {label === 'inline' && input}
          {property.DisplayName}
        </label>
        {label !== 'inline' && input}
        {error && (
          <p id={`${own}-error`} className={inputs.error} data-error>
            {error}
          </p>
        )}
      </div>
    );
  });
}
