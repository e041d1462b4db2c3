// What a user has, and the words for it.
import type { Billed, Subscription } from "@billhook/sdk";
import { amountOf, periodOf, titleOf } from "./words.ts";

const runningStatuses = ["active", "trialing", "past_due", "unpaid", "paused"];

/** Stripe has a subscription of theirs, even if something else gives their tier or it has only just been paid. */
export function subscribes({ billed, state, status, subscription_id }: Subscription): boolean {
  if (billed || (state === "active" && subscription_id)) return true;
  return runningStatuses.includes(status ?? "") && state !== "ended";
}

/** The tier is a lifetime plan's, or an operator's grant. */
function hasTierWithoutSubscription({ state, subscription_id }: Subscription): boolean {
  return state === "active" && subscription_id === null;
}

export function hasLifetimePlan(subscription: Subscription): boolean {
  return hasTierWithoutSubscription(subscription) && !subscription.ends_at;
}

function dayOf(iso: string, locale?: string): string {
  return new Date(iso).toLocaleDateString(locale, { dateStyle: "medium" });
}

/** A few words for a badge. Undefined for someone who never paid. */
export function billingStatusOf(subscription: Subscription, locale?: string): string | undefined {
  const { state, ends_at, current_period_end } = subscription;
  // A payment that failed matters under a grant too.
  const { state: billing, grace_until } = subscription.billed ?? subscription;
  if (billing === "grace")
    return grace_until ? `Payment failed, update by ${dayOf(grace_until, locale)}` : "Payment failed";
  if (billing === "lapsed") return "Payment overdue";
  if (subscription.payment_pending) return "Bank payment pending";
  if (state === "paused") return "Paused";
  if (state === "ended") return "Subscription ended";
  if (state === "none") return undefined;
  if (hasLifetimePlan(subscription)) return "Lifetime";
  if (ends_at) return `Ends ${dayOf(ends_at, locale)}`;
  if (state === "trialing") return current_period_end ? `Trial until ${dayOf(current_period_end, locale)}` : "Trial";
  return "Active";
}

export function planSentenceOf(subscription: Subscription, locale?: string): string {
  const plan = `the ${titleOf(subscription.tier)} plan`;
  if (!hasTierWithoutSubscription(subscription)) return `You are on ${plan}.`;
  return `You have ${plan} ${subscription.ends_at ? `until ${dayOf(subscription.ends_at, locale)}` : "for life"}.`;
}

function billedSentenceOf(billed: Billed, locale?: string): string {
  const { state, ends_at, grace_until, current_period_end } = billed;
  const name = billed.tier ? `${titleOf(billed.tier)} subscription` : "subscription";
  const failure = `The last payment for your ${name} failed. Update your payment method`;
  if (state === "grace") return `${failure}${grace_until ? ` by ${dayOf(grace_until, locale)}` : ""} to keep it.`;
  if (state === "lapsed") return `${failure} to get it back.`;
  if (state === "paused") return `Your ${name} is paused.`;
  if (ends_at) return `Your ${name} ends on ${dayOf(ends_at, locale)}.`;
  if (!current_period_end) return `Your ${name} is active.`;
  return `Your ${name} ${state === "trialing" ? "is on trial until" : "renews on"} ${dayOf(current_period_end, locale)}.`;
}

/** The plan, what comes next for the subscription, and any payment that is on its way. */
export function standingOf(subscription: Subscription, locale?: string): string {
  const sentences = [planSentenceOf(subscription, locale)];
  if (subscription.billed) sentences.push(billedSentenceOf(subscription.billed, locale));
  if (subscription.payment_pending)
    sentences.push("Your bank payment is pending. It can take a few days, so do not pay again.");
  else if (subscription.state === "ended") sentences.push("Your subscription has ended.");
  return sentences.join(" ");
}

/** Undefined unless a subscription with a plain price goes on. */
export function priceSentenceOf({ billed }: Subscription, locale?: string): string | undefined {
  if (!billed?.price || billed.price.unit_amount === null || billed.ends_at) return undefined;
  const times = billed.quantity && billed.quantity > 1 ? `${billed.quantity} × ` : "";
  return `Your price is ${times}${amountOf(billed.price, locale)} ${periodOf(billed.price)}, before any discount or tax.`;
}
