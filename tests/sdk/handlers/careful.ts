// A handler that `check-handler` passes. An event only tells it whom to look up.
import type Stripe from "stripe";
import { serve, setTier, stripe, tierOf, tierOfPrice } from "./app.ts";

const tiers = ["free", "analyst", "desk"];

/** The best of all the customer's subscriptions, as Stripe has them now. */
async function refresh(user: string, customer: string): Promise<void> {
  const isDeleted = (await stripe.customers.retrieve(customer)).deleted;
  const subscriptions = isDeleted ? [] : (await stripe.subscriptions.list({ customer })).data;
  const ranks = subscriptions
    .filter(({ status }) => ["trialing", "active", "past_due"].includes(status))
    .map((subscription) => tiers.indexOf(tierGivenBy(subscription, user)));
  setTier(user, tiers[Math.max(0, ...ranks)]);
}

/** An unknown price takes nothing away: the user keeps what they have, or else what they bought. */
function tierGivenBy({ items, metadata }: Stripe.Subscription, user: string): string {
  return tierOfPrice[items.data[0].price.id] ?? (tierOf(user) === "free" ? metadata.tier : tierOf(user));
}

// One refresh at a time for each user, or a slow one could overwrite a newer one.
const turns = new Map<string, Promise<void>>();

serve(async (event): Promise<void> => {
  if (!event.type.startsWith("customer.subscription.")) return;
  const { metadata, customer } = event.data.object as Stripe.Subscription;
  const work = (): Promise<void> => refresh(metadata.user_id, customer as string);
  const turn = (turns.get(metadata.user_id) ?? Promise.resolve()).then(work, work);
  turns.set(metadata.user_id, turn);
  await turn;
});
