import type { ReactNode } from 'react';
import { encodeList } from '../../../protocol/values.ts';
import { useTargetName } from '../use-target-name.ts';
import { AutocompleteInput } from './autocomplete-input.tsx';
import { unpack } from './autocomplete-text.ts';
import type { InputProps } from './editor.ts';

export function ReferenceInput(props: InputProps): ReactNode {
  const { shown, picked } = unpack(props.text);
  const name = useTargetName(props.property, shown ? '' : picked);
  return <AutocompleteInput {...props} text={picked && !shown ? encodeList([name, picked]) : props.text} />;
}
