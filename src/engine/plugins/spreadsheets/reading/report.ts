import type { RunProblem, TermValues } from '../../../core/index.ts';

export interface Spot {
  line?: number;
  column?: string;
}

/** What is found to say about a file while it is read. */
export class Report {
  readonly errors: RunProblem[] = [];
  readonly warnings: RunProblem[] = [];
  readonly failedLines = new Set<number>();
  /** Headers, and names inside cells that hold several values. */
  readonly unused = new Set<string>();
  private readonly said = new Set<string>();

  error(name: string, { line, column }: Spot, values?: TermValues): void {
    this.errors.push({ key: `reading.errors.${name}`, values, line, column });
    if (line) this.failedLines.add(line);
  }

  warn(name: string, { line, column }: Spot, values?: TermValues): void {
    this.warnings.push({ key: `reading.warnings.${name}`, values, line, column });
  }

  /** For what holds of many rows: it is said at the first. */
  warnOnce(name: string, spot: Spot, values: TermValues): void {
    const warning = JSON.stringify([name, values]);
    if (!this.said.has(warning)) this.warn(name, spot, values);
    this.said.add(warning);
  }
}
