import type { Story } from "../support/world.ts";
import { catalogStories } from "./catalog.ts";
import { combinationStories } from "./combinations.ts";
import { conventionStories } from "./conventions.ts";
import { hostedStories } from "./hosted.ts";
import { libraryStories } from "./libraries.ts";
import { moneyStories } from "./money.ts";
import { paymentStories } from "./payments.ts";
import { subscriptionStories } from "./subscriptions.ts";
import { taxStories } from "./taxes.ts";

/** Each holds in a sandbox of its own. */
export const stories: Record<string, Story> = {
  ...subscriptionStories,
  ...moneyStories,
  ...paymentStories,
  ...catalogStories,
  ...taxStories,
  ...hostedStories,
  ...libraryStories,
  ...combinationStories,
  ...conventionStories,
};
