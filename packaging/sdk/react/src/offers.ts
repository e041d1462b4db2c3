import type { Plan } from "@billhook/sdk";
import { titleOf } from "./words.ts";

export type Interval = "month" | "year";

export interface Offer extends Plan {
  title: string;
}

export function hasBothIntervals(plans: Plan[]): boolean {
  const intervals = plans.flatMap((plan) => plan.prices.map((price) => price.interval));
  return intervals.includes("month") && intervals.includes("year");
}

/** Each plan with its prices for one interval and currency. A plan that has no such price shows what it has. */
export function offersOf(plans: Plan[], interval: Interval, currency = commonestCurrency(plans)): Offer[] {
  return plans.map((plan) => {
    const inCurrency = preferring(plan.prices, (price) => price.currency === currency?.toLowerCase());
    const recurring = inCurrency.filter((price) => price.interval);
    // One product may hold several tiers.
    const sharesName = plans.some((other) => other !== plan && other.name === plan.name);
    return {
      ...plan,
      title: sharesName && plan.tier ? titleOf(plan.tier) : plan.name,
      // A lifetime price belongs under either interval.
      prices: [
        ...preferring(recurring, (price) => price.interval === interval),
        ...inCurrency.filter((price) => !price.interval),
      ],
    };
  });
}

/** The preferred items, or all if none is. */
export function preferring<Item>(items: Item[], isPreferred: (item: Item) => boolean): Item[] {
  return items.some(isPreferred) ? items.filter(isPreferred) : items;
}

function commonestCurrency(plans: Plan[]): string | undefined {
  const currencies = plans.flatMap((plan) => plan.prices.map((price) => price.currency));
  const countOf = (currency: string): number => currencies.filter((other) => other === currency).length;
  return [...currencies].sort((a, b) => countOf(b) - countOf(a))[0];
}
