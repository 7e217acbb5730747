import * as v from 'valibot';
import { addBlock, type BlockChange, Refusal } from '../../core/index.ts';
import { type DefinitionKind, listDefinitionKinds } from './kinds.ts';

export function addDefinitionKind(kind: DefinitionKind): BlockChange {
  return addBlock(listDefinitionKinds, {
    name: `Definitions.${kind.name}`,
    run: (_, { kinds }) => void kinds.push(kind),
  });
}

/** Checks a definition from a file, and names every key that is unknown, missing or wrong. */
export function readDefinition<Schema extends v.GenericSchema>(schema: Schema, value: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  const problems = result.issues.map((issue) => {
    const [path, { expected, received, input }] = [v.getDotPath(issue) ?? '', issue];
    const cause = expected === 'never' ? 'UnknownKey' : input === undefined ? 'MissingKey' : 'WrongValue';
    const values = { path, expected: expected ?? issue.type, received: received.slice(0, 80) };
    return { key: `definitions.${path ? cause : 'WrongShape'}`, values };
  });
  throw new Refusal('invalid', problems);
}
