import type { Story } from "../support/world.ts";
import { conventionStories } from "./conventions.ts";
import { moneyStories } from "./money.ts";
import { subscriptionStories } from "./subscriptions.ts";

/** Each holds in a sandbox of its own, and also after the others in a shared one. */
export const stories: Record<string, Story> = { ...subscriptionStories, ...moneyStories, ...conventionStories };
