import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { addAccount } from '../../src/engine/http/accounts.ts';
import { MAX_FAILURES, SignInLimits, WINDOW_MS } from '../../src/engine/http/sign-in-limits.ts';
import { quietEngine } from './support.ts';

const PROXY = '192.0.2.1';
const PASSWORD = 'a long password';
let quiet, limits;

beforeAll(async () => {
  quiet = await quietEngine({ settings: { trustProxy: [PROXY] } });
  limits = new SignInLimits(quiet.store);
  await addAccount(quiet.engine.services, 'owner', PASSWORD, []);
});
afterEach(() => void vi.useRealTimers());
afterAll(() => quiet.stop());

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));
const countOf = (results, wanted) => results.filter((result) => result === wanted).length;

/** Hashing is slow on purpose, so these attempts bring their verdict along. */
const attempt = (address, name, verdict?, through = limits) =>
  through
    .attempt(address, name, async () => verdict)
    .then(
      (found) => found ?? 'wrong',
      (error) => error.status ?? Promise.reject(error),
    );

const signIn = (remoteAddress, username, headers = {}, password = PASSWORD) =>
  quiet.app.inject({ method: 'POST', url: '/auth/sign-in', remoteAddress, headers, body: { username, password } });

test.each(['owner', 'unknown'])('failures as %s close the form and the token route alike', async (username) => {
  const remoteAddress = '198.51.100.1';
  await times(MAX_FAILURES.pair - 1, () => attempt(remoteAddress, ` ${username.toUpperCase()}`));
  const last = await times(3, () => signIn(remoteAddress, username, {}, 'wrong'));
  expect(last.map(({ statusCode }) => statusCode).sort()).toEqual([401, 429, 429]);

  const form = await signIn(remoteAddress, username, { 'Endcap-Locale': 'de-DE' });
  const body = { grant_type: 'password', username, password: PASSWORD };
  const token = await quiet.app.inject({ method: 'POST', url: '/connect/token', remoteAddress, body });
  for (const { statusCode, headers } of [form, token]) {
    expect(statusCode).toBe(429);
    expect(Number(headers['retry-after'])).toSatisfy((seconds) => seconds > 0 && seconds <= WINDOW_MS / 1000);
  }
  expect(form.json().Messages[0].Text).toMatch(/^Zu viele fehlgeschlagene Anmeldungen\. .* in \d Minute/);
  expect(token.json().error_description).toMatch(/^Too many failed sign-ins/);
});

test('two engines on one database check no more passwords at once than the limit', async () => {
  const engines = [limits, new SignInLimits(quiet.other)];
  const results = await times(20, (index) => attempt('198.51.100.2', 'shared', undefined, engines[index % 2]));
  expect(countOf(results, 'wrong')).toBe(MAX_FAILURES.pair);
});

test('an address is limited across names, and an IPv6 network counts as one address', async () => {
  const results = await times(MAX_FAILURES.address + 5, (index) => attempt(`2001:db8::${index + 1}`, `name${index}`));
  expect(countOf(results, 'wrong')).toBe(MAX_FAILURES.address);
  expect(await attempt('2001:db8:0:1::1', 'name0', 'in')).toBe('in');
});

test('strangers close a name for one window, and never where its owner signed in before', async () => {
  expect(await attempt('198.51.100.3', 'target', 'in')).toBe('in');
  const results = await times(MAX_FAILURES.name + 5, (index) => attempt(`203.0.113.${index}`, 'target'));
  expect(countOf(results, 'wrong')).toBe(MAX_FAILURES.name);
  expect(await attempt('198.51.100.4', 'target', 'in')).toBe(429);
  expect(await attempt('198.51.100.3', 'target', 'in')).toBe('in');

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + WINDOW_MS });
  expect(await attempt('198.51.100.4', 'target', 'in')).toBe('in');
  const stored = [...(await quiet.store.receipts.all('sign-in-tallies')).values()];
  expect(stored.filter(([until]) => until < Date.now() - 1000)).toEqual([]);
});

test('successes never count, even in parallel, and forgive earlier slips', async () => {
  await times(MAX_FAILURES.pair - 1, () => attempt('198.51.100.5', 'script'));
  expect(countOf(await times(55, () => attempt('198.51.100.5', 'script', 'in')), 'in')).toBe(55);
  expect(await times(2, () => attempt('198.51.100.5', 'script'))).toEqual(['wrong', 'wrong']);
});

test('forwarded headers count only from a trusted proxy, where TLS gives secure cookies and HSTS', async () => {
  await times(MAX_FAILURES.pair, () => attempt('198.51.100.6', 'owner'));
  const from = (address) => ({ 'X-Forwarded-For': address, 'X-Forwarded-Proto': 'https' });
  expect((await signIn(PROXY, 'owner', from('198.51.100.7, 198.51.100.6'))).statusCode).toBe(429);
  const direct = await signIn('198.51.100.6', 'owner', from('198.51.100.7'));
  expect([direct.statusCode, direct.headers['strict-transport-security']]).toEqual([429, undefined]);

  const { cookies, headers } = await signIn(PROXY, 'owner', from('198.51.100.7'));
  expect(cookies.map(({ secure }) => secure)).toEqual([true, true]);
  expect(headers['strict-transport-security']).toBe('max-age=31536000');
});
