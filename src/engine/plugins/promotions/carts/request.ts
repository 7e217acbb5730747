import * as v from 'valibot';
import { decodeInstant, isRecord, type Problem, Refusal, refuse } from '../../../core/index.ts';

export const LIMITS = { lines: 200, quantity: 9999, coupons: 20, history: 200 } as const;

const text = v.pipe(v.string(), v.maxLength(400));
const texts = (max: number) => v.optional(v.pipe(v.array(text), v.maxLength(max)), []);
const whole = (min: number, max: number) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

/** Fifteen digits, so that one sent as a JSON number arrives exactly. */
const amount = v.pipe(v.union([v.string(), v.number()]), v.transform(String), v.regex(/^\d{1,12}(\.\d{1,3})?$/));

const instant = v.pipe(
  text,
  v.transform((sent) => decodeInstant(sent)?.toISOString() ?? ''),
  v.nonEmpty(),
);

const lineSchema = v.strictObject({
  id: v.optional(text),
  itemId: text,
  quantity: v.optional(whole(1, LIMITS.quantity), 1),
  isGift: v.optional(v.boolean(), false),
});

const shopperSchema = v.strictObject({
  isRegistered: v.optional(v.boolean(), false),
  customerId: v.optional(text, ''),
  language: v.optional(text),
  ordersCount: v.optional(whole(0, 1_000_000), 0),
  ordersTotal: v.optional(amount, '0'),
  purchasedItems: texts(LIMITS.history),
  purchasedTags: texts(LIMITS.history),
  usedCoupons: texts(LIMITS.history),
});

const requestSchema = v.strictObject({
  lines: v.pipe(v.array(lineSchema), v.maxLength(LIMITS.lines)),
  coupons: texts(LIMITS.coupons),
  currency: v.optional(v.pipe(text, v.toUpperCase(), v.regex(/^[A-Z]{3}$/))),
  date: v.optional(instant),
  withDrafts: v.optional(v.boolean()),
  fulfillmentFee: v.optional(amount),
  shopper: v.optional(shopperSchema, {}),
  explain: v.optional(v.boolean(), true),
});

/** A cart as a script or the simulator describes it. */
export type CartRequest = v.InferOutput<typeof requestSchema>;

function problemOf(issue: v.InferIssue<typeof requestSchema>): Problem {
  const path = v.getDotPath(issue) ?? '';
  const limit = Number(issue.requirement);
  const keys: Record<string, string> = {
    max_length: Array.isArray(issue.input) ? 'values.TooManyTags' : 'values.TooLong',
    min_value: 'values.TooSmall',
    max_value: 'values.TooLarge',
    integer: 'values.NotWhole',
    boolean: 'values.NotABoolean',
    non_empty: 'values.NotADate',
    regex: path === 'currency' ? 'messages.UnknownCurrency' : 'promotions.errors.NotAnAmount',
  };
  const key = issue.expected === 'never' ? 'promotions.errors.UnknownField' : keys[issue.type];
  const values = { path, label: path, min: limit, max: limit, name: issue.received.replaceAll('"', '') };
  return { key: key ?? 'messages.MalformedBody', values, property: path };
}

export function readCartRequest(body: unknown): CartRequest {
  if (!isRecord(body) || body instanceof Uint8Array) throw refuse('malformed', 'messages.BodyNotAnObject');
  const result = v.safeParse(requestSchema, body, { abortEarly: true });
  if (!result.success) throw new Refusal('malformed', result.issues.map(problemOf));
  return result.output;
}
