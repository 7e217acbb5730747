/** Endcap's additions to the protocol. Every page works without them. */

import type { DiagramPolicy } from './diagram.ts';
import type { ExportPolicy } from './export.ts';
import type { SheetPolicy } from './sheet.ts';
import type { ActionView, ViewProperty } from './types.ts';

export type Tone = 'neutral' | 'positive' | 'warning' | 'critical';

export interface Status {
  Text: string;
  Tone: Tone;
}

export interface Crumb {
  DisplayName: string;
  Href: string;
}

export interface ProgressStep {
  DisplayName: string;
  Position: 'done' | 'current' | 'ahead';
}

export interface ChoiceDetail {
  Name: string;
  /** A verb for the choice, where its DisplayName names a result. */
  Label?: string;
  Description?: string;
  /** Present on a choice that is shown but closed to this user. */
  DisabledReason?: string;
}

/** A value in a preview, and the action of the same view that changes it. */
export interface PreviewEdit {
  /** What the frame calls it: the name of its property. */
  Id: string;
  Action: string;
  ItemId: string;
  /** Saving it draws the whole preview again, not only the parts that changed. */
  RefreshesAll: boolean;
}

export interface Preview {
  Width: number;
  Height: number;
  /** The language of the content, in which its dialogs open. */
  Language: string;
  /** A whole document, or else the address of one. */
  Html?: string;
  Url?: string;
  /** Changes when the document at `Url` is out of date. */
  Revision: string;
  /** The pages that its links may open, and the pictures that the shell fetches for it. */
  Links: string[];
  Pictures: string[];
  Edits: PreviewEdit[];
}

export interface QueueDecision {
  Name: string;
  DisplayName: string;
  /** The letter that gives it while one row is reviewed. */
  Key: string;
  IsPrimary?: boolean;
  NeedsComment?: boolean;
}

export interface ExtensionPolicies {
  PagePolicy: {
    Breadcrumbs: Crumb[];
    /** The navigation entry that the page belongs to. */
    Navigation?: string;
    Status?: Status;
    Versions?: (Status & { EntityVersion: number })[];
  };
  PanelPolicy: { Region?: 'aside'; EmptyText?: string; HidesTitle?: boolean };
  /** On a navigation entry: how much waits there. */
  CountPolicy: { Count: number };
  /** `OpenAction` gives one row afresh. `DecideAction` takes `Decision`, `Comment` and rows, and gives each a `Problem`. */
  QueuePolicy: { OpenAction: string; DecideAction: string; Decisions: QueueDecision[] };
  /** Every way to a page that has several, each in the form of `Breadcrumbs`. */
  TrailsPolicy: { Trails: Crumb[][] };
  /** On a navigation entry: the action that gives the levels of its tree. */
  TreePolicy: { Action: string };
  /** A fixed node cannot be moved, and nothing can be moved into it. */
  TreeNodePolicy: {
    Href: string;
    Count?: number;
    CountAbove?: number;
    Note?: string;
    HasChildren: boolean;
    IsFixed?: boolean;
  };
  /** An action on the node's entity, whose item id is `<old parent>|<new parent>|<index>`. */
  TreeMovePolicy: { Action: string; Title: string; DisabledReason?: string };
  CheckPolicy: { IsMet: boolean };
  FixPolicy: { Action?: ActionView };
  RowPolicy: { HiddenActions: string[] };
  ActionPolicy: {
    /** `oneRow` is for an action that makes no sense on several rows at once. */
    Target: 'view' | 'row' | 'oneRow';
    Emphasis?: 'primary' | 'danger';
    ShortLabel?: string;
    DisabledReason?: string;
  };
  FormPolicy: {
    SubmitLabel?: string;
    Subtitle?: string;
    Question?: string;
    HasNextStep?: boolean;
    HidesEarlierAnswers?: boolean;
  };
  /** On a page whose work is not finished. */
  RefreshPolicy: { AfterMilliseconds: number };
  /** What the `Target` of each row can be: stated once, since there may be hundreds of both. */
  MappingPolicy: { Targets: { Name: string; DisplayName: string }[] };
  /** The input is there, and required, only while the property beside it has this value. */
  ShownWhenPolicy: { Property: string; Value: string };
  ProgressPolicy: { Steps: ProgressStep[] };
  DiagramPolicy: DiagramPolicy;
  SheetPolicy: SheetPolicy;
  UploadPolicy: { Path: string; Accept: string[]; MaxBytes: number };
  PreviewPolicy: Preview;
  LinkPolicy: { Href: string };
  TonePolicy: { Tone: Tone };
  HelpPolicy: { Text?: string; Placeholder?: string };
  ChoiceDetailsPolicy: { Choices: ChoiceDetail[] };
  /** The currency of an amount: fixed, or the value of a property beside it. */
  CurrencyPolicy: { CurrencyCode?: string; CurrencyProperty?: string };
  /** The user picks the amount's currency. */
  CurrencyChoicePolicy: { Currencies: string[] };
  /** The value is a JSON array. `Entry` describes each entry, and has the value that a new one starts with. */
  ListPolicy: { Entry: ViewProperty; MaxEntries: number };
  /** The value is a JSON object, with a key per member. */
  GroupPolicy: { Members: ViewProperty[] };
  /** What the references in the value lead to. One that is gone, or closed to this user, has only its id. */
  NamesPolicy: { Targets: { Id: string; DisplayName?: string; Href?: string }[] };
  AutocompletePolicy: { AllowFreeText: boolean };
  SortPolicy: { Field: string };
  ExportPolicy: ExportPolicy;
}

/** The language of labels and messages, where it differs from the content's `Language`. */
export const LOCALE_HEADER = 'Endcap-Locale';

/** The zone in which the engine writes times into its sentences, and in which a day begins. */
export const TIME_ZONE_HEADER = 'Endcap-Time-Zone';

/** `rough` lets a search stop counting at very many hits, and give `CountAbove`. */
export const COUNT_HEADER = 'Endcap-Count';
