import { type Context, inTransaction, Refusal, type Running, type RunProblem } from '../../../core/index.ts';
import { CATEGORY, HIERARCHY_LINKS } from '../../catalog/index.ts';
import { journalNote } from './journal.ts';
import { entriesOf, firstLineOf, type ImportTally, type Plan, type Step } from './model.ts';
import { writeStep } from './write-steps.ts';

export interface Applied {
  tally: ImportTally;
  errors: RunProblem[];
  warnings: RunProblem[];
  failedLines: number[];
}

export function nothingApplied(): Applied {
  const tally = {
    created: 0,
    updated: 0,
    unchanged: 0,
    published: 0,
    categoriesCreated: 0,
    linksAdded: 0,
    stockChanged: 0,
  };
  return { tally, errors: [], warnings: [], failedLines: [] };
}

/** Stores steps, and keeps count of them. */
export class Recorder {
  private position = 0;

  constructor(
    private readonly ctx: Context,
    private readonly isDryRun: boolean,
    private readonly applied: Applied,
    private readonly running: Running | undefined,
  ) {}

  async storeShared(step: Step): Promise<void> {
    await this.store([step]);
    this.applied.tally.categoriesCreated += step.writes.filter(
      ({ entity, origin }) => !origin && entity.Type === CATEGORY,
    ).length;
  }

  /** If a plugin's block refuses one of them, or somebody saved it meanwhile, the others go without it. */
  async storePlans(plans: Plan[]): Promise<void> {
    try {
      await this.store(plans);
      for (const plan of plans) this.count(plan);
    } catch (error) {
      const [only, another] = plans;
      if (!(error instanceof Refusal) || !only) throw error;
      if (another) for (const plan of plans) await this.storePlans([plan]);
      else
        await this.failPlans([
          {
            ...only,
            errors: error.problems.map(({ key, values }) => ({ key, values, line: firstLineOf(only.target) })),
          },
        ]);
    }
  }

  failPlans(plans: Plan[]): Promise<void> {
    const lines = plans.flatMap(({ target }) => entriesOf(target).flatMap((entry) => entry.lines));
    // One cell fills both names of something new, and is told of once.
    const byCell = (errors: RunProblem[]): RunProblem[] => [
      ...new Map(errors.map((it) => [[it.key, it.line, it.column].join(), it])).values(),
    ];
    return this.fail(
      lines,
      plans.flatMap(({ errors }) => byCell(errors)),
    );
  }

  async fail(lines: number[], errors: RunProblem[]): Promise<void> {
    for (const line of lines) this.applied.failedLines.push(line);
    for (const error of errors) this.applied.errors.push(error);
    await this.running?.report(this.ctx, 'error', errors);
  }

  private async store(steps: Step[]): Promise<void> {
    const [writes, links] = [steps.flatMap((step) => step.writes), steps.flatMap((step) => step.links)];
    const warnings = steps.flatMap((step) => step.warnings);
    const notes = steps
      .flatMap((step) => step.notes)
      .map((content) => ({ kind: 'change', position: content.line, content }));
    if (writes.length + links.length + warnings.length === 0) return;
    await inTransaction(this.ctx, async (ctx) => {
      if (!this.isDryRun && writes.length + links.length > 0) {
        await writeStep(ctx, { writes, links });
        await this.running?.note(ctx, [journalNote(ctx, this.position++, writes, links)]);
      }
      await this.running?.note(ctx, notes);
      await this.running?.report(ctx, 'warning', warnings);
    });
    for (const warning of warnings) this.applied.warnings.push(warning);
    this.applied.tally.linksAdded += links.filter(({ type }) => HIERARCHY_LINKS.includes(type)).length;
  }

  private count({ stored, item, writes, links }: Plan): void {
    const { tally } = this.applied;
    tally[!stored ? 'created' : writes.length + links.length > 0 ? 'updated' : 'unchanged']++;
    if (writes.some(({ goesLive }) => goesLive)) tally.published++;
    tally.stockChanged += writes.filter(({ entity }) => entity !== item).length;
  }
}
