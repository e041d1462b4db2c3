import { AlreadySubscribedError, BillhookError, formatAmount, type Price } from "@billhook/sdk";

/** "early_adopter" gives "Early adopter". */
export function titleOf(id: string): string {
  return id.charAt(0).toUpperCase() + id.slice(1).replace(/[_-]/g, " ");
}

export function periodOf({ interval, interval_count }: Price): string {
  if (!interval) return "once";
  return interval_count === 1 ? `per ${interval}` : `every ${interval_count} ${interval}s`;
}

/** Undefined for a price with no plain amount. */
export function amountOf({ unit_amount, currency }: Price, locale?: string): string | undefined {
  return unit_amount === null ? undefined : formatAmount(unit_amount, currency, locale);
}

export function spotsOf(remaining: number): string {
  return remaining === 0 ? "No spots left" : remaining === 1 ? "1 spot left" : `${remaining} spots left`;
}

export const founderCodeProblems = {
  unknown: "That founder code is not valid.",
  expired: "That founder code has expired.",
  valid: "That founder code does not apply to this plan.",
};

/** For the buyer. The API's own messages are for developers. */
export function problemOf(error: Error): string {
  if (error.name === "FounderCodeError") return `${error.message} Correct it, or clear it to pay the standard price.`;
  if (error instanceof AlreadySubscribedError) return "You already have a subscription.";
  if (error instanceof BillhookError && error.details.reason === "payment_pending")
    return "You have already paid by bank, and that payment is pending. It can take a few days.";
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
