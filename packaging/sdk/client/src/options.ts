/** What every call takes. */
export interface AppOptions {
  appId: string;
  /** Where Billhook listens. By default `BILLHOOK_URL`, else `NEXT_PUBLIC_BILLHOOK_URL`. */
  baseUrl?: string;
  /** Ends the call, also while it waits to try again. */
  signal?: AbortSignal;
  /** For each try. 30,000 by default, which is longer than Billhook waits for Stripe. */
  timeoutMs?: number;
  /** Tries after the first. 2 by default. */
  maxRetries?: number;
  /** A longer `Retry-After` is thrown as a `RateLimitError`, and not waited for. 10 by default. */
  maxWaitSeconds?: number;
  fetch?: typeof fetch;
}

/** Gives the headers that prove a request to be from the app's server. */
export type Signer = (method: string, target: string, body: string) => Promise<Record<string, string>>;

/** A user's token, or what `forUser` in `@billhook/sdk/server` gives. */
export type Proof = { token: string } | { userId: string; sign: Signer };

export type UserOptions = AppOptions & Proof;

export interface Repeatable {
  /** A call that repeats one of the last 24 hours with the same key gets that one's answer. Random by default. */
  idempotencyKey?: string;
}

export function baseUrlOf(options: Pick<AppOptions, "baseUrl">): string {
  const url = options.baseUrl || urlFromEnvironment();
  if (!url) throw new TypeError("Give baseUrl, or set BILLHOOK_URL. In a browser it is NEXT_PUBLIC_BILLHOOK_URL.");
  return url.replace(/\/$/, "");
}

function urlFromEnvironment(): string | undefined {
  try {
    // Spelled out, because a bundler replaces this very text.
    return process.env.BILLHOOK_URL || process.env.NEXT_PUBLIC_BILLHOOK_URL;
  } catch {
    return undefined; // a browser has no `process`
  }
}

/** An unset variable would otherwise be sent as the word "undefined". */
export function required(name: string, value: string | undefined): string {
  if (typeof value !== "string" || !value.trim()) throw new TypeError(`${name} is missing.`);
  return value;
}
