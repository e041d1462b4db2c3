// Generated from resources/openapi.json by generate-types.ts.
export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
  schemas: {
    Error: {
      error: {
        /** @enum {string} */
        code:
          | "INVALID_ARGUMENT"
          | "FAILED_PRECONDITION"
          | "UNAUTHENTICATED"
          | "UNAUTHORIZED"
          | "NOT_FOUND"
          | "CONFLICT"
          | "RATE_LIMITED"
          | "INTERNAL"
          | "STRIPE_ERROR";
        message: string;
        details: Record<string, never>;
        request_id: string;
      };
      /** @description On a checkout's 409: the portal of a user who already subscribes. */
      manageUrl?: string | null;
    };
    Price: {
      price_id: string;
      /** @description In minor units. */
      unit_amount: number | null;
      currency: string;
      interval: string | null;
      interval_count: number;
      plan?: string | null;
      pack?: string | null;
      /** @description Only on a limited plan. */
      spots_remaining?: number;
    };
    Plan: {
      tier: string | null;
      product_id: string;
      name: string;
      description: string | null;
      prices: components["schemas"]["Price"][];
    };
    Pricing: {
      app_id: string;
      /** Format: date-time */
      updated_at: string;
      plans: components["schemas"]["Plan"][];
      addons: components["schemas"]["Plan"][];
      packs: components["schemas"]["Plan"][];
    };
    Features: {
      app_id: string;
      features: {
        [key: string]: {
          [key: string]: unknown;
        };
      };
    };
    Token: {
      token: string;
      /** Format: date-time */
      expires_at: string;
    };
    Customer: {
      stripe_customer_id: string;
      customer_id: string;
    };
    Checkout: {
      /** Format: uri */
      url: string;
      session_id: string;
      price_id: string;
      is_founder: boolean;
      /** @enum {string} */
      founder_code: "valid" | "expired" | "unknown" | "none";
    };
    Portal: {
      /** Format: uri */
      url: string;
    };
    Subscription: {
      /** @description Stripe's own word. */
      status: string | null;
      /** @enum {string} */
      state: "trialing" | "active" | "grace" | "lapsed" | "paused" | "ended" | "none";
      /** @description What the user may use now. */
      tier: string;
      product_id: string | null;
      price_id: string | null;
      interval: string | null;
      quantity: number | null;
      is_founder: boolean;
      /** Format: date-time */
      current_period_end: string | null;
      cancel_at_period_end: boolean;
      /** Format: date-time */
      ends_at: string | null;
      /** @description A checkout for a subscription is complete, and its bank payment has not settled. */
      payment_pending: boolean;
      /** Format: date-time */
      grace_until: string | null;
      /** @description Null if no subscription decides the tier, as under a grant. */
      subscription_id?: string | null;
      /** @description The user has a customer at Stripe, so a portal can be opened. */
      has_customer?: boolean;
      /** @description The subscription that still runs, even if it is behind or something else gives the tier. */
      billed?: components["schemas"]["Billed"] | null;
    };
    Billed: {
      /** @description What it gives while it is paid. */
      tier: string | null;
      /** @enum {string} */
      state: "trialing" | "active" | "grace" | "lapsed" | "paused";
      product_id: string | null;
      /** @description The plan's, before discounts and tax. It may be a founder price, or one that is no longer sold. */
      price: components["schemas"]["Price"] | null;
      quantity: number | null;
      /** Format: date-time */
      current_period_end: string | null;
      /** Format: date-time */
      ends_at: string | null;
      /** Format: date-time */
      grace_until: string | null;
    };
    FounderPrices: {
      /** @enum {string} */
      founder_code: "valid" | "expired" | "unknown" | "none";
      /** @description By the id of the standard price that each replaces. */
      prices: {
        [key: string]: components["schemas"]["Price"];
      };
    };
    Entitlements: {
      /** @description Nested keys are joined by dots, as in limits.scans. */
      features: {
        [key: string]: unknown;
      };
      tier: string;
    };
    Usage: {
      ok: boolean;
      event_id: string;
    };
    CompatiblePlan: {
      /** @description The user's tier. */
      plan: string;
      stripeSubscriptionId: string | null;
      /**
       * @description This checkout is not finished, waits for the money, is paid, or its subscription is no longer active.
       * @enum {string}
       */
      outcome: "unpaid" | "pending" | "paid" | "over";
    };
  };
  responses: never;
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export type operations = Record<string, never>;
