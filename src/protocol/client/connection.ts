import type { Config, Dialect } from './config.ts';
import { detectDialect, NAVIGATION } from './dialect.ts';
import { Failure } from './errors.ts';
import { type HttpRequest, type Platform, send } from './http.ts';

export interface Credentials {
  accessToken(): Promise<string | undefined>;
  /** The engine answered 401. */
  expire(): void;
}

/** The way to one engine: its address, the sign-in, and its dialect. */
export class Connection {
  private detected?: Promise<Dialect>;

  constructor(
    readonly config: Config,
    private readonly auth: Credentials,
    private readonly platform: Platform,
  ) {}

  async send(request: HttpRequest): Promise<unknown> {
    const token = await this.auth.accessToken();
    try {
      return await send(this.platform, this.config, {
        ...request,
        headers: { ...request.headers, ...(token && { Authorization: `Bearer ${token}` }) },
      });
    } catch (error) {
      if (error instanceof Failure && error.kind === 'unauthenticated') this.auth.expire();
      throw error;
    }
  }

  /** Asked before anything is posted. Either way a GET comes first, which is what sets an anti-forgery cookie. */
  dialect(headers: Record<string, string>): Promise<Dialect> {
    const { Dialect: configured, SignIn } = this.config;
    const sendRead = (request: HttpRequest): Promise<unknown> => this.send({ ...request, headers });
    const find = async (): Promise<Dialect> => {
      if (!configured) return detectDialect(sendRead);
      if (SignIn !== 'local') await sendRead(NAVIGATION);
      return configured as Dialect;
    };
    this.detected ??= find().catch((error: unknown) => {
      this.detected = undefined;
      throw error;
    });
    return this.detected;
  }
}
