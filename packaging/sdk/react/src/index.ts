export {
  ManageSubscriptionButton,
  SubscribeButton,
  type ManageSubscriptionButtonProps,
  type SubscribeButtonProps,
} from "./buttons.tsx";
export { CheckoutReturn, type CheckoutReturnProps } from "./checkout-return.tsx";
export { PlanBadge, type PlanBadgeProps } from "./plan-badge.tsx";
export { PlanSummary, type PlanSummaryProps } from "./plan-summary.tsx";
export { PricingGrid, type PricingGridProps } from "./pricing-grid.tsx";
export { BillingProvider, type BillingProps } from "./provider.tsx";
export { QuotaDisplay, type QuotaDisplayProps } from "./quota-display.tsx";
export { useCheckoutReturn, type CheckoutReturnState } from "./use-checkout-return.ts";
export { useFounderPrices, type FounderPricesState } from "./use-founder-prices.ts";
export { usePricing, type PricingState } from "./use-pricing.ts";
export {
  FounderCodeError,
  useCheckout,
  usePortal,
  type PortalRequest,
  type Redirect,
  type RedirectProps,
} from "./use-redirect.ts";
export { useSubscription, type SubscriptionState } from "./use-subscription.ts";
