import {
  BillhookError,
  getSubscription,
  reconcileCheckout,
  type Reconciliation,
  type Subscription,
  type UserOptions,
} from "@billhook/sdk";
import { keyOf, userIn, userOf, type Connection } from "./connection.ts";
import { recall, remember } from "./tab-memory.ts";

/** For each try of a read. Reads never wait for Stripe, so a buyer need not either. */
export const readTimeoutMs = 8000;
/** The parts of a page mount at about the same time, and share one read. */
const freshForMs = 2000;
/** A change in the portal reaches Billhook by a webhook, which the buyer may outrun. */
const rereadsAfterPortalMs = [1500, 4000, 10_000];

export interface Loaded<Value> {
  value?: Value;
  error?: Error;
}

export type Snapshot = Loaded<Subscription> & { isReading?: boolean };

interface Settling {
  result: Promise<Reconciliation>;
  /** The user's `progressOf` when the checkout was found to be unpaid or pending. */
  waitsIn?: string;
}

export function errorOf(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/** Changes when a payment comes or fails. */
export function progressOf(subscription?: Subscription): string | undefined {
  return subscription && `${subscription.status} ${subscription.tier} ${subscription.payment_pending}`;
}

/** One user's billing, shared by all components of a page so that they agree and ask once. */
export class Account {
  connection: Connection;
  readonly key: string;
  private subscription: Snapshot = {};
  private newestRead?: Promise<Subscription>;
  private readAt = 0;
  private renewal?: Promise<string>;
  private readonly listeners = new Set<() => void>();
  private readonly checkouts = new Map<string, Settling>();

  constructor(connection: Connection) {
    this.connection = connection;
    this.key = keyOf(connection);
  }

  get isSignedIn(): boolean {
    return userOf(this.connection) !== "";
  }

  readonly snapshot = (): Snapshot => this.subscription;

  readonly watch = (listener: () => void): (() => void) => {
    const isFirst = this.listeners.size === 0;
    this.listeners.add(listener);
    // Whoever comes back from the portal may have another plan.
    if (isFirst) document.addEventListener("visibilitychange", this.refreshIfVisible);
    if (!this.newestRead && (isFirst || Date.now() - this.readAt > freshForMs)) this.refresh();
    if (isFirst) this.followPortalVisit();
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size === 0) document.removeEventListener("visibilitychange", this.refreshIfVisible);
    };
  };

  readonly refresh = (): void => {
    if (this.isSignedIn) this.read().catch(() => undefined); // the snapshot has the error
  };

  async call<Answer>(send: (options: UserOptions) => Promise<Answer>): Promise<Answer> {
    const { appId, baseUrl } = this.connection;
    const token = this.connection.token || (await this.renew());
    try {
      return await send({ appId, baseUrl, token });
    } catch (error) {
      if (!(error instanceof BillhookError) || error.code !== "UNAUTHENTICATED") throw error;
      return send({ appId, baseUrl, token: await this.renew().catch(() => Promise.reject(error)) });
    }
  }

  /** Asks once for a session, however often components mount. One that waits is asked about on any `progress`. */
  settle(sessionId: string, progress?: string): Promise<Reconciliation> {
    const known = this.checkouts.get(sessionId);
    if (known && (known.waitsIn === undefined || progress === undefined || known.waitsIn === progress))
      return known.result;
    const settling: Settling = {
      result: this.call((options) => reconcileCheckout({ ...options, sessionId })).then(
        async (result) => {
          const subscription = await this.read().catch(() => undefined); // so that badges change with the message
          if (result.outcome === "unpaid" || result.outcome === "pending") settling.waitsIn = progressOf(subscription);
          return result;
        },
        (error) => {
          const isRefusal = error instanceof BillhookError && (error.status === 400 || error.status === 403);
          if (!isRefusal) this.forget(sessionId); // so that it is asked about once billing is back
          throw error;
        },
      ),
    };
    this.checkouts.set(sessionId, settling);
    return settling.result;
  }

  forget(sessionId: string): void {
    this.checkouts.delete(sessionId);
  }

  notePortalVisit(): void {
    remember(`portal ${this.key}`, "visited");
  }

  private followPortalVisit(): void {
    if (!recall(`portal ${this.key}`)) return;
    remember(`portal ${this.key}`, "");
    for (const ms of rereadsAfterPortalMs) setTimeout(() => this.listeners.size > 0 && this.refresh(), ms);
  }

  /** Calls that need a token at the same time share one. */
  private renew(): Promise<string> {
    this.renewal ??= this.newToken().finally(() => (this.renewal = undefined));
    return this.renewal;
  }

  private async newToken(): Promise<string> {
    const token = this.isSignedIn ? await this.connection.renewToken?.() : undefined;
    // In another tab, this user may have signed out and another in.
    if (!token || userIn(token) !== userOf(this.connection))
      throw new BillhookError({ code: "UNAUTHENTICATED", message: "No token was given for this user." });
    this.connection = { ...this.connection, token };
    return token;
  }

  /** An answer that a newer read has overtaken is not shown. */
  private read(): Promise<Subscription> {
    const read = this.call((options) => getSubscription({ ...options, timeoutMs: readTimeoutMs }));
    const finish = (loaded: Loaded<Subscription>): void => {
      if (this.newestRead !== read) return;
      this.newestRead = undefined;
      this.readAt = Date.now();
      this.show(loaded);
    };
    this.newestRead = read;
    this.show({ ...this.subscription, isReading: true });
    read.then(
      (value) => finish({ value }),
      (thrown) => finish({ value: this.subscription.value, error: errorOf(thrown) }),
    );
    return read;
  }

  private show(snapshot: Snapshot): void {
    this.subscription = snapshot;
    this.listeners.forEach((listener) => listener());
  }

  private readonly refreshIfVisible = (): void => {
    if (document.visibilityState !== "visible") return;
    this.refresh();
    this.followPortalVisit();
  };
}

const accounts = new Map<string, Account>();

export function accountFor(connection: Connection): Account {
  if (typeof document === "undefined") return new Account(connection); // a server renders for many users
  const account = accounts.get(keyOf(connection)) ?? new Account(connection);
  accounts.set(account.key, account);
  account.connection = {
    ...connection,
    token: connection.token || account.connection.token,
    renewToken: connection.renewToken ?? account.connection.renewToken,
  };
  return account;
}
