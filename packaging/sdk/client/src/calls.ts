import { required, type AppOptions, type Repeatable, type UserOptions } from "./options.ts";
import { send } from "./send.ts";
import type {
  Checkout,
  Customer,
  Entitlements,
  Features,
  FounderPrices,
  Portal,
  Pricing,
  Reconciliation,
  Subscription,
  Usage,
} from "./types.ts";

export type PublicOptions = AppOptions & {
  /** As for `fetch`. By default a browser keeps the answer for five minutes, and a static page until it is rebuilt. */
  cache?: RequestInit["cache"];
};

export type PricingOptions = PublicOptions & { interval?: "day" | "week" | "month" | "year" };

export type CustomerOptions = UserOptions & Repeatable & { email?: string };

/** A price, or else a plan, tier or pack by its name. */
export type Order = ({ priceId: string; plan?: never } | { plan: string; priceId?: never }) & {
  founderCode?: string;
  quantity?: number;
  addons?: { priceId: string; quantity?: number }[];
  trialDays?: number;
  mode?: "subscription" | "payment";
  /** Stripe replaces `{CHECKOUT_SESSION_ID}` in it. By default the app's own setting. */
  successUrl?: string;
  cancelUrl?: string;
};

export type CheckoutOptions = CustomerOptions & Order;

export type FounderPricesOptions = UserOptions & { founderCode?: string };

export type PortalOptions = UserOptions &
  Repeatable & {
    returnUrl?: string;
    /** A recurring price, plan or tier. The portal opens where the user confirms that change. */
    switchTo?: string;
  };

export type ReconcileOptions = UserOptions & Repeatable & { sessionId: string };

export type UsageOptions = UserOptions & Repeatable & { meterKey: string; quantity: number; timestamp?: Date };

export function appPath(options: AppOptions, rest: string): string {
  return `/apps/${encodeURIComponent(required("appId", options.appId))}/${rest}`;
}

function post<Answer>(options: UserOptions, path: string, params: Record<string, unknown>): Promise<Answer> {
  return send(options, { method: "POST", path, params, proof: options });
}

/** What is on sale, without founder prices. */
export async function getPricing(options: PricingOptions): Promise<Pricing> {
  const { interval, cache = "default" } = options;
  return send(options, { method: "GET", path: `/public${appPath(options, "pricing")}`, params: { interval }, cache });
}

/** Each tier's features. */
export async function getFeatures(options: PublicOptions): Promise<Features> {
  const { cache = "default" } = options;
  return send(options, { method: "GET", path: `/public${appPath(options, "features")}`, cache });
}

/** What a checkout would charge this user in place of the standard prices, as a founder or with a code. */
export async function getFounderPrices(options: FounderPricesOptions): Promise<FounderPrices> {
  const params = { founder_code: options.founderCode };
  return send(options, { method: "GET", path: appPath(options, "founder-prices"), params, proof: options });
}

/** Finds or creates the user's Stripe customer. A checkout does this by itself. */
export async function syncCustomer(options: CustomerOptions): Promise<Customer> {
  return post(options, appPath(options, "customers/sync"), { email: options.email });
}

/** Throws an `AlreadySubscribedError` for a user who pays. A bad founder code only shows in `founder_code`. */
export async function createCheckoutSession(options: CheckoutOptions): Promise<Checkout> {
  return post(options, appPath(options, "checkout"), {
    price_id: options.priceId,
    plan: options.plan,
    founder_code: options.founderCode,
    quantity: options.quantity,
    addons: options.addons?.map(({ priceId, quantity }) => ({ price_id: priceId, quantity })),
    trial_days: options.trialDays,
    mode: options.mode,
    success_url: options.successUrl,
    cancel_url: options.cancelUrl,
    email: options.email,
  });
}

export async function createPortalSession(options: PortalOptions): Promise<Portal> {
  return post(options, appPath(options, "portal"), { return_url: options.returnUrl, switch_to: options.switchTo });
}

/** Reads a checkout from Stripe, so that the user's tier is right before any webhook. */
export async function reconcileCheckout(options: ReconcileOptions): Promise<Reconciliation> {
  return post(options, "/api/stripe/reconcile", { checkout_session_id: options.sessionId });
}

export async function getSubscription(options: UserOptions): Promise<Subscription> {
  return send(options, { method: "GET", path: appPath(options, "subscription"), proof: options });
}

/** The user's tier and features, with add-ons and packs. */
export async function getEntitlements(options: UserOptions): Promise<Entitlements> {
  return send(options, { method: "GET", path: appPath(options, "entitlements"), proof: options });
}

/** Give an `idempotencyKey` if your own code may report the same usage again. */
export async function reportUsage(options: UsageOptions): Promise<Usage> {
  const { meterKey, quantity, timestamp } = options;
  return post(options, appPath(options, "usage/report"), {
    meter_key: meterKey,
    quantity,
    timestamp: timestamp?.toISOString(),
  });
}
