export {
  createCheckoutSession,
  createPortalSession,
  getEntitlements,
  getFeatures,
  getFounderPrices,
  getPricing,
  getSubscription,
  reconcileCheckout,
  reportUsage,
  syncCustomer,
} from "./calls.ts";
export type {
  CheckoutOptions,
  CustomerOptions,
  FounderPricesOptions,
  Order,
  PortalOptions,
  PricingOptions,
  PublicOptions,
  ReconcileOptions,
  UsageOptions,
} from "./calls.ts";
export { AlreadySubscribedError, BillhookError, RateLimitError, type ErrorCode } from "./errors.ts";
export { formatAmount } from "./money.ts";
export type { AppOptions, UserOptions } from "./options.ts";
export type * from "./types.ts";
