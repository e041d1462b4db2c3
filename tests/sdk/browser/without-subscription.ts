import assert from "node:assert/strict";
import type { Site } from "../support/example.ts";
import {
  assertAccessible,
  badgeOf,
  buyElsewhere,
  card,
  sendWebhooks,
  shows,
  showTabAgain,
  signIn,
  wordsIn,
} from "../support/page.ts";
import { user, type Json } from "../support/server.ts";

export async function showsAGrant(site: Site): Promise<void> {
  const { page, server } = site;
  sendWebhooks(site);
  const { customer_id } = await server.ok(user("scout", "jo"), "POST /apps/scout/customers/sync");
  await server.fix("grant", customer_id, "--tier", "desk", "--until", "2099-01-01");
  await signIn(site, "jo");
  await shows(page, /^You have the Desk plan until Jan \d, 2099\.$/);
  assert.equal(await wordsIn(card(page, "Desk")), "Desk Your plan $49.99 per month Subscribe");

  // The grant gives the tier, and must not hide the subscription that is billed.
  await buyElsewhere(site, "jo", { plan: "analyst" });
  await page.evaluate(showTabAgain);
  await shows(page, /until Jan \d, 2099\. Your Analyst subscription renews on/);
  assert.equal(await wordsIn(card(page, "Analyst")), "Analyst $19.99 per month Manage billing");
  await assertAccessible(page);
}

/** The page's answers are rewritten here: Desk gets a one-time price, and the user comes to own it. */
export async function showsALifetimePlan(site: Site): Promise<void> {
  const { page } = site;
  const rewrite = (url: string, change: (json: Json) => unknown): Promise<unknown> =>
    page.route(url, async (route) => {
      const response = await route.fetch();
      const json = await response.json();
      change(json);
      await route.fulfill({ response, json });
    });
  const lifetime = { price_id: "price_life", unit_amount: 29_900, currency: "usd", interval: null, interval_count: 1 };
  await rewrite("**/apps/scout/pricing", ({ plans }) => plans[1].prices.push({ ...lifetime, plan: "lifetime" }));
  await signIn(site, "kim");
  assert.equal(await wordsIn(card(page, "Desk")), "Desk Desk $49.99 per month Upgrade Lifetime $299 once Buy for life");
  await assertAccessible(page);

  await rewrite("**/apps/scout/subscription", (json) => Object.assign(json, { tier: "desk", state: "active" }));
  await page.evaluate(showTabAgain);
  await shows(page, /^You have the Desk plan for life\.$/);
  assert.equal(await wordsIn(badgeOf(page)), "Desk Lifetime");
  assert.equal(await wordsIn(card(page, "Desk")), "Desk Your plan $299 once Yours for life");
  assert.equal(await wordsIn(card(page, "Analyst")), "Analyst $19.99 per month Included in your plan");
  assert.equal(await page.locator("main").getByRole("button").count(), 0);
  await assertAccessible(page);
  await page.goto(`${site.url}/parts?app=scout`);
  await shows(page.locator(".billhook-summary"), "for life");
  assert.equal(await wordsIn(page.locator(".billhook-summary")), "You have the Desk plan for life.");
  await page.unrouteAll({ behavior: "wait" });
}
