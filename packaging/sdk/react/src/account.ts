import {
  BillhookError,
  getSubscription,
  reconcileCheckout,
  type Reconciliation,
  type Subscription,
  type UserOptions,
} from "@billhook/sdk";

export interface Connection {
  appId: string;
  /** The user's, from `createToken`. Leave it out for a visitor who is not signed in. */
  token?: string;
  /** Gives a new token when the first has expired. It can be a server action. */
  renewToken?: () => Promise<string>;
  /** By default `NEXT_PUBLIC_BILLHOOK_URL`. */
  baseUrl?: string;
}

export interface Loaded<Value> {
  value?: Value;
  error?: Error;
}

interface Settling {
  result: Promise<Reconciliation>;
  /** The subscription's status when the checkout was found to be unpaid or pending. */
  waitsIn?: string | null;
}

export function errorOf(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/** One user's billing, shared by all components of a page so that they agree and ask once. */
export class Account {
  connection: Connection;
  private subscription: Loaded<Subscription> = {};
  private newestRead?: Promise<Subscription>;
  private readonly listeners = new Set<() => void>();
  private readonly checkouts = new Map<string, Settling>();

  constructor(connection: Connection) {
    this.connection = connection;
  }

  readonly snapshot = (): Loaded<Subscription> => this.subscription;

  readonly watch = (listener: () => void): (() => void) => {
    if (this.listeners.size === 0) {
      // Whoever comes back from the portal may have another plan.
      document.addEventListener("visibilitychange", this.refreshIfVisible);
      if (!this.newestRead) this.refresh();
    }
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size === 0) document.removeEventListener("visibilitychange", this.refreshIfVisible);
    };
  };

  readonly refresh = (): void => {
    if (this.connection.token) this.read().catch(() => undefined); // the snapshot has the error
  };

  async call<Answer>(send: (options: UserOptions) => Promise<Answer>): Promise<Answer> {
    const { appId, baseUrl, token, renewToken } = this.connection;
    if (!token) throw new BillhookError({ code: "UNAUTHENTICATED", message: "No token was given." });
    try {
      return await send({ appId, baseUrl, token });
    } catch (error) {
      if (!(error instanceof BillhookError) || error.code !== "UNAUTHENTICATED") throw error;
      // In another tab, this user may have signed out and another in.
      const renewed = await renewToken?.().catch(() => undefined);
      if (!renewed || userIn(renewed) !== userIn(token)) throw error;
      this.connection = { ...this.connection, token: renewed };
      return send({ appId, baseUrl, token: renewed });
    }
  }

  /** Asks once for a session, however often components mount. One that waits is asked about when `status` changes. */
  settle(sessionId: string, status?: string | null): Promise<Reconciliation> {
    const known = this.checkouts.get(sessionId);
    if (known && (known.waitsIn === undefined || status === undefined || known.waitsIn === status)) return known.result;
    const settling: Settling = {
      result: this.call((options) => reconcileCheckout({ ...options, sessionId })).then(async (result) => {
        const subscription = await this.read().catch(() => undefined); // so that badges change with the message
        if (result.outcome === "unpaid" || result.outcome === "pending") settling.waitsIn = subscription?.status;
        return result;
      }),
    };
    this.checkouts.set(sessionId, settling);
    return settling.result;
  }

  forget(sessionId: string): void {
    this.checkouts.delete(sessionId);
  }

  /** An answer that a newer read has overtaken is not shown. */
  private read(): Promise<Subscription> {
    const read = this.call(getSubscription);
    const show = (loaded: Loaded<Subscription>): void => {
      if (this.newestRead !== read) return;
      this.newestRead = undefined;
      this.subscription = loaded;
      this.listeners.forEach((listener) => listener());
    };
    this.newestRead = read;
    read.then(
      (value) => show({ value }),
      (thrown) => show({ value: this.subscription.value, error: errorOf(thrown) }),
    );
    return read;
  }

  private readonly refreshIfVisible = (): void => {
    if (document.visibilityState === "visible") this.refresh();
  };
}

const accounts = new Map<string, Account>();

/** By user and not by token, since each render on the server brings a new token. */
export function accountFor(connection: Connection): Account {
  if (typeof document === "undefined") return new Account(connection); // a server renders for many users
  const key = JSON.stringify([connection.baseUrl, connection.appId, userIn(connection.token)]);
  const account = accounts.get(key) ?? new Account(connection);
  accounts.set(key, account);
  account.connection = { ...connection, renewToken: connection.renewToken ?? account.connection.renewToken };
  return account;
}

/** Only tells users apart. The server checks the token. */
function userIn(token = ""): unknown {
  try {
    return JSON.parse(atob((token.split(".")[1] ?? "").replaceAll("-", "+").replaceAll("_", "/"))).sub ?? token;
  } catch {
    return token;
  }
}
