import * as v from 'valibot';

/** What an engine reads of a submitted view. Everything else in it is ignored, so nothing else can be forged. */
export interface SubmittedView {
  Name: string;
  Action: string;
  EntityId: string;
  EntityVersion: number;
  ItemId: string;
  Properties: { Name: string; Value: string }[];
  ChildViews: SubmittedView[];
  Policies: { '@odata.type': string; Name: string }[];
}

const MAX_VIEW_DEPTH = 8;

const text = v.nullish(v.string(), '');
const scalar = v.nullish(
  v.pipe(v.union([v.string(), v.pipe(v.number(), v.safeInteger()), v.boolean()]), v.transform(String)),
  '',
);
const version = v.pipe(scalar, v.regex(/^\d{0,9}$/), v.transform(Number));

function submittedView(depth: number): v.GenericSchema<unknown, SubmittedView> {
  return v.object({
    Name: text,
    Action: text,
    EntityId: text,
    EntityVersion: version,
    ItemId: text,
    Properties: v.nullish(v.array(v.object({ Name: v.string(), Value: scalar })), []),
    ChildViews: v.nullish(v.array(depth > 1 ? submittedView(depth - 1) : v.never()), []),
    Policies: v.nullish(v.array(v.object({ '@odata.type': text, Name: text })), []),
  });
}

export const submittedViewSchema = submittedView(MAX_VIEW_DEPTH);

export const viewRequestSchema = v.object({ entityId: text, viewName: text, forAction: text, itemId: text });

export const searchRequestSchema = v.object({
  scope: text,
  term: text,
  filter: text,
  orderBy: text,
  skip: scalar,
  top: scalar,
});

export const versionsRequestSchema = v.object({ entityId: v.string() });
