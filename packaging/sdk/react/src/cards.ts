// What each plan's card shows to one user, and what it lets them do.
import type { Billed, Price, Subscription } from "@billhook/sdk";
import { preferring, type Offer } from "./offers.ts";
import { hasLifetimePlan, subscribes } from "./standing.ts";

/** "subscribe" is for a tier no higher than a grant's. "wait" is while a bank payment is pending. */
export type Step =
  "signIn" | "upgrade" | "subscribe" | "buyForLife" | "switch" | "wait" | "owned" | "included" | "none";

export function isCheckout(step: Step): step is "upgrade" | "subscribe" | "buyForLife" {
  return step === "upgrade" || step === "subscribe" || step === "buyForLife";
}

export interface Row {
  /** As the public list has it. Orders name this one, and the server chooses the founder price. */
  listed: Price;
  /** What this user pays, or would pay. */
  price: Price;
  isFounderPrice: boolean;
  isOwn: boolean;
  step: Step;
}

export interface Card {
  offer: Offer;
  rows: Row[];
  /** It gives the user's tier. */
  isCurrent: boolean;
  /** The user's subscription is to it. */
  isBilled: boolean;
}

/** `offers` are from the lowest tier to the highest. A visitor has no `subscription`. */
export function cardsOf(offers: Offer[], founderPrices: Record<string, Price>, subscription?: Subscription): Card[] {
  const billedOffer = subscription && billedOfferIn(offers, subscription);
  const current = subscription ? currentOffersIn(offers, subscription, billedOffer) : [];
  const ownRank = offers.findLastIndex((offer) => offer.tier === subscription?.tier);

  return offers.map((offer, rank) => {
    const billed = offer === billedOffer ? subscription?.billed : undefined;
    const own = billed ? listedPriceOf(billed, offer) : undefined;
    const stepFor = (listed: Price): Step => {
      if (!subscription) return "signIn";
      // A subscription that was paid a moment ago has no known price yet.
      if (listed === own || (offer === billedOffer && !billed && listed.interval)) return "none";
      if (hasLifetimePlan(subscription) && rank <= ownRank)
        return current.includes(offer) && !listed.interval ? "owned" : "included";
      if (subscription.payment_pending) return "wait";
      if (!listed.interval) return "buyForLife";
      if (subscribes(subscription)) return "switch";
      return rank <= ownRank ? "subscribe" : "upgrade";
    };
    const rows = offer.prices.map((listed): Row => {
      const step = stepFor(listed);
      // Only a checkout takes a code.
      const founders = subscription?.is_founder || isCheckout(step) ? founderPrices[listed.price_id] : undefined;
      const isOwn = listed === own;
      const price = (isOwn ? billed?.price : founders) ?? listed;
      return { listed, price, isOwn, isFounderPrice: price.price_id === founders?.price_id, step };
    });
    // Under "Your plan", a monthly price would read as what the owner of a lifetime plan pays.
    const isOwned = rows.some(({ step }) => step === "owned");
    const shown = isOwned ? rows.filter(({ step }) => step !== "included") : rows;
    return { offer, rows: shown, isCurrent: current.includes(offer), isBilled: offer === billedOffer };
  });
}

function billedOfferIn(offers: Offer[], subscription: Subscription): Offer | undefined {
  if (!subscribes(subscription)) return undefined;
  const { tier, product_id } = subscription.billed ?? subscription;
  const ofTier = offers.filter((offer) => offer.tier === tier && offer.prices.some((price) => price.interval));
  return preferring(ofTier, (offer) => offer.product_id === product_id)[0];
}

/** A tier may have several cards, such as a subscription's and a lifetime plan's. */
function currentOffersIn(offers: Offer[], subscription: Subscription, billedOffer?: Offer): Offer[] {
  const ofTier = offers.filter((offer) => offer.tier === subscription.tier);
  if (hasLifetimePlan(subscription))
    return preferring(ofTier, (offer) => offer.prices.some((price) => !price.interval));
  return preferring(ofTier, (offer) => offer === billedOffer);
}

/** The listed price that the user's own stands for. Theirs may be a founder price, or an older one. */
function listedPriceOf({ price: own }: Billed, { prices }: Offer): Price | undefined {
  if (!own) return undefined;
  const isSamePlan = (listed: Price): boolean =>
    own.plan
      ? listed.plan === own.plan
      : listed.interval === own.interval && listed.interval_count === own.interval_count;
  return prices.find((listed) => listed.price_id === own.price_id) ?? prices.find(isSamePlan);
}
