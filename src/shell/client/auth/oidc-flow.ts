export interface Tokens {
  accessToken: string;
  idToken: string;
  refreshToken?: string;
  /** In milliseconds, by this machine's clock. */
  expiresAt: number;
  subject: string;
  userName: string;
}

/** Where the user was, kept beside the request's state. */
export interface Departure {
  returnTo: string;
  wasInterrupted: boolean;
}

/** One way of getting tokens from an OpenID Connect server. */
export interface OidcFlow {
  /** Names the server and client, so that tokens of another are never reused. */
  id: string;
  signInUrl(departure: Departure, isSilent: boolean): Promise<string>;
  /** Checks the answer in `url`, state and nonce included. */
  complete(url: string): Promise<{ tokens: Tokens; departure: Departure }>;
  refresh?(tokens: Tokens): Promise<Tokens>;
  signOutUrl(tokens: Tokens): Promise<string | undefined>;
}

export const SERVER_TIMEOUT = 15_000;

/** Stock Sitecore Identity allows exactly the origin, with no slash after it. */
export const redirectUri = (): string => document.baseURI.replace(/\/$/, '');

export const randomValue = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(24)), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** Only for showing. Sitecore puts the name in the access token, not the identity token. */
export function userNameIn(accessToken: string, claims: { sub?: string; name?: unknown }): string {
  try {
    const bytes = Uint8Array.from(
      atob(accessToken.split('.')[1]?.replaceAll('-', '+').replaceAll('_', '/') ?? ''),
      (letter) => letter.charCodeAt(0),
    );
    const { name } = JSON.parse(new TextDecoder().decode(bytes)) as { name?: unknown };
    if (typeof name === 'string') return name;
  } catch {
    // An access token need not be a JWT.
  }
  return typeof claims.name === 'string' ? claims.name : (claims.sub ?? '');
}
