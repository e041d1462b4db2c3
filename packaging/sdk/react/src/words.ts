import { AlreadySubscribedError, BillhookError, type Price, type Subscription } from "@billhook/sdk";

/** "early_adopter" gives "Early adopter". */
export function titleOf(id: string): string {
  return id.charAt(0).toUpperCase() + id.slice(1).replace(/[_-]/g, " ");
}

export function periodOf({ interval, interval_count }: Price): string {
  if (!interval) return "once";
  return interval_count === 1 ? `per ${interval}` : `every ${interval_count} ${interval}s`;
}

export function spotsOf(remaining: number): string {
  return remaining === 0 ? "No spots left" : remaining === 1 ? "1 spot left" : `${remaining} spots left`;
}

/** Undefined for someone who never paid. */
export function billingStatusOf(subscription: Subscription, locale?: string): string | undefined {
  const { state, ends_at, grace_until, current_period_end } = subscription;
  const day = (iso: string): string => new Date(iso).toLocaleDateString(locale, { dateStyle: "medium" });
  if (state === "grace") return grace_until ? `Payment failed, update by ${day(grace_until)}` : "Payment failed";
  if (state === "lapsed") return "Payment overdue";
  if (state === "paused") return "Paused";
  if (state === "ended") return "Subscription ended";
  if (state === "none") return undefined;
  if (ends_at) return `Ends ${day(ends_at)}`;
  if (state === "trialing") return current_period_end ? `Trial until ${day(current_period_end)}` : "Trial";
  return "Active";
}

/** For the buyer. The API's own messages are for developers. */
export function problemOf(error: Error): string {
  if (error.name === "FounderCodeError") return `${error.message} Correct it, or clear it to pay the standard price.`;
  if (error instanceof AlreadySubscribedError) return "You already have a subscription.";
  switch (error instanceof BillhookError && error.code) {
    case "UNAUTHENTICATED":
      return "Your session has ended. Reload the page, or sign in.";
    case "UNAUTHORIZED":
      return "This is not available to your account.";
    case "CONFLICT":
      return "This plan is sold out, or an earlier try is still running.";
    case "RATE_LIMITED":
      return "There were too many requests. Try again in a minute.";
    case "INVALID_ARGUMENT":
    case "FAILED_PRECONDITION":
    case "NOT_FOUND":
      return "This is not available. Reload the page, or contact support.";
    default:
      return "Billing cannot be reached just now. Try again.";
  }
}
