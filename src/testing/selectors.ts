/** The shell marks everything with the engine's own names, which no language or layout changes. */
export function marked(
  name:
    | 'view'
    | 'action'
    | 'property'
    | 'part'
    | 'member'
    | 'edit'
    | 'item-id'
    | 'row'
    | 'column'
    | 'entry'
    | 'tool'
    | 'command'
    | 'menu'
    | 'value'
    | 'draft'
    | 'check'
    | 'collision'
    | 'node',
  value: string,
): string {
  return `[data-${name}=${JSON.stringify(value)}]`;
}
