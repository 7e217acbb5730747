import type { SubmittedView } from '../../../protocol/schemas.ts';
import type { EntityView, Model, Policy } from '../../../protocol/types.ts';
import type { Entity } from '../../store/documents.ts';
import type { Roles } from '../access.ts';
import type { Context } from '../context.ts';
import type { Fields, Values } from '../fields/field.ts';
import type { Awaitable } from '../pipeline.ts';
import type { Subject } from '../subject.ts';
import type { Phrase } from '../terms.ts';
import type { Approval, ApprovalMove } from './approval.ts';

export type NoFields = Record<string, never>;

export interface Form<F extends Fields = Fields, R extends Fields = Fields> {
  fields: F;
  values?: Partial<Values<F>>;
  /**
   * Makes it a grid. Its rows are a fixed set, told apart by the read-only field `key`; or with `canAdd`, whatever rows
   * are submitted, each read afresh. New rows are modelled on the first, so there must be one.
   */
  rows?: { name: string; fields: R; values: Partial<Values<R>>[]; key?: keyof R & string; canAdd?: boolean };
  hint?: string;
  /** Takes its question and its button's label from another action's terms. */
  terms?: string;
  /** A subtitle that sums up the earlier answers, which are then not listed. */
  recap?: string;
  /** Its action will go on with another form. */
  leadsOn?: boolean;
  policies?: Policy[];
  /** Views that are only shown, such as a diff. */
  children?: EntityView[];
}

export interface Answers<F extends Fields = Fields> {
  /** Every field, checked. One that was left out has the value that the form showed. */
  values: Values<F>;
  /** The names of those that differ from what the form showed. */
  changed: (keyof F & string)[];
}

export interface Submission<F extends Fields = Fields, R extends Fields = Fields, Earlier = object> extends Answers<F> {
  rows: Answers<R>[];
  /** The answers of all steps before this one. */
  earlier: Earlier;
  /** The name of the view that the action was started on. */
  view: string;
  carried?: string;
}

export interface Outcome {
  /**
   * The action is not finished: its form is asked for again, with this text as `carried`. It is for steps whose number
   * depends on the answers. The text travels through the client, so it must be checked like any answer.
   */
  carry?: string;
  /** What was stored, where the action stored it itself. */
  saved?: Entity;
  /** An in-app path to go to. */
  redirect?: string;
  message?: string;
  /** It was done, but the user should look again. */
  warnings?: string[];
  models?: Model[];
}

/** Where an action's button is. */
export interface Offer {
  panel: string;
  /** The action's own pages by default. */
  pages?: readonly string[];
  /** It acts on a row, whose id it gets as `subject.itemId`. */
  onRows?: boolean | 'oneAtATime';
  emphasis?: 'primary' | 'danger';
  /** Starts at the action itself, which must be `alsoAlone`. */
  alone?: boolean;
  /** Needed here besides the action's own roles. */
  roles?: Roles;
  /** The action's own view by default. */
  view?: string;
}

export interface FormRequest<Earlier> {
  earlier: Earlier;
  view: string;
  /** What the action's last `run` gave as `carry`. */
  carried?: string;
}

/** A form whose answers lead to another form. It stores nothing. */
export interface Step<F extends Fields = Fields, Earlier = object> {
  name: string;
  /** The step before this one. */
  after?: Step & { answers?: Earlier };
  form(ctx: Context, subject: Subject, request: FormRequest<Earlier>): Awaitable<Form<F>>;
  /** Picks the name of what follows, where several things can. */
  next?(answers: Earlier & Values<F>): string;
}

export interface Action<F extends Fields = Fields, R extends Fields = Fields, Earlier = object> {
  /** Its terms are under `actions.<name>`: label, and optionally short, submit, confirm and done. */
  name: string;
  terms?: string;
  /** The name of its form's view; '' when there is nothing to fill in. */
  view: string;
  pages: readonly string[];
  roles: Roles;
  /**
   * `edit`: `run` changes `subject.entity`, and the engine stores that as a draft.
   * `state`: it works on the very version shown, and stores the result itself.
   * `create`: it makes something new that is not live yet.
   * `immediate`: it takes effect at once, outside the workflow. Its form says so.
   */
  effect: 'edit' | 'state' | 'create' | 'immediate';
  offers?: Offer[];
  icon?: string;
  /** Set by `defineApproval`, so that an inbox can find what gets approved. */
  approval?: { of: Approval; move: ApprovalMove };
  /** It changes no content, so it is open in a live-only environment too. */
  alsoLiveOnly?: boolean;
  /** Asks before it runs, where it has no form. */
  confirm?: boolean;
  after?: Step & { answers?: Earlier };
  /** It can also be sent without its earlier steps. */
  alsoAlone?: boolean;
  /** Finds the part's id in an item id. By default it is what comes before the first `|`. */
  partId?(itemId: string, entity: Entity): string;
  label?(ctx: Context, subject: Subject): string | undefined;
  /** The entity that it changes, where that is not the page's. The form's `Version` is then this one's. */
  changes?(ctx: Context, subject: Subject): Awaitable<Pick<Entity, 'Version'> | undefined>;
  /** False leaves it off this page altogether. */
  appliesTo?(ctx: Context, subject: Subject): Awaitable<boolean>;
  /** Why it cannot be used now. */
  unavailable?(ctx: Context, subject: Subject): Awaitable<Phrase | undefined>;
  /** What it acts on, where that is not the page's entity: shown in its title and its question. */
  target?(ctx: Context, subject: Subject): Awaitable<string>;
  form?(ctx: Context, subject: Subject, request: FormRequest<Earlier>): Awaitable<Form<F, R>>;
  /** Slow reading, done before the transaction begins. It must remember what it finds, for `form` and `run`. */
  prepare?(ctx: Context, subject: Subject, submission: Submission<F, R, Earlier>): Promise<unknown>;
  run(
    ctx: Context,
    subject: Subject,
    submission: Submission<F, R, Earlier>,
  ): Awaitable<Outcome | undefined> | Awaitable<void>;
}

/** An action that only reads, such as a search or a page turn. It works in live-only environments too. */
export interface Query {
  name: string;
  roles: Roles;
  /** The form to submit, for a query whose form is on no page. */
  form?(ctx: Context): EntityView;
  /** Other plugins may have a query of this name, since it passes on what is not its own. */
  isShared?: boolean;
  /** Undefined passes the request on to the next query of the same name. */
  run(ctx: Context, view: SubmittedView): Promise<EntityView | undefined>;
}

/** `answers` exists only as a type: it tells later steps what they will be given. */
export function defineStep<F extends Fields, Earlier = object>(
  step: Step<F, Earlier>,
): Step & { answers?: Earlier & Values<F> } {
  return step as Step;
}

export function defineAction<F extends Fields = NoFields, R extends Fields = NoFields, Earlier = object>(
  action: Action<F, R, Earlier>,
): Action {
  return action as unknown as Action;
}

/** The steps before an action, first to last. */
export function stepsBefore({ after }: { after?: Step }): Step[] {
  return after ? [...stepsBefore(after), after] : [];
}

export function termOf(action: Pick<Action, 'name' | 'terms'>, part: string): string {
  return `actions.${action.terms ?? action.name}.${part}`;
}
