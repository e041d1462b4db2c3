import assert from "node:assert/strict";
import type { Site } from "../support/example.ts";
import {
  assertAccessible,
  badgeOf,
  button,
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

export async function showsALifetimePlan(site: Site): Promise<void> {
  const { page, server } = site;
  sendWebhooks(site);
  const price = await server.world.stripe.prices.create({ product: "prod_desk", currency: "usd", unit_amount: 29_900 });
  await server.settled();
  const before = await server.cli("apps", "show");
  const scout = before.apps.find((app: Json) => app.id === "scout");
  const plans = [...scout.plans, { id: "lifetime", tier: "desk", price: price.id }];
  await server.cli("apps", "apply", server.write("lifetime.json", { apps: [{ ...scout, plans }] }));
  await signIn(site, "kim");
  assert.equal(await wordsIn(card(page, "Desk")), "Desk Desk $49.99 per month Upgrade Lifetime $299 once Buy for life");
  await assertAccessible(page);

  await button(card(page, "Desk"), "Buy for life").click();
  await button(page, "Pay").click();
  await shows(page.getByRole("status"), "Thank you.");
  await shows(page, /^You have the Desk plan for life\.$/);
  await page.getByRole("link", { name: "Pricing" }).click();
  await shows(card(page, "Desk"), "Yours for life");
  assert.equal(await wordsIn(badgeOf(page)), "Desk Lifetime");
  assert.equal(await wordsIn(card(page, "Desk")), "Desk Your plan $299 once Yours for life");
  assert.equal(await wordsIn(card(page, "Analyst")), "Analyst $19.99 per month Included in your plan");
  assert.equal(
    await page
      .locator("main")
      .getByRole("button", { name: /Upgrade|Buy|Subscribe/ })
      .count(),
    0,
  );
  await assertAccessible(page);
  await page.goto(`${site.url}/parts?app=scout`);
  await shows(page.locator(".billhook-summary"), "You have the Desk plan for life.");
  await server.cli("apps", "apply", server.write("before.json", before));
}
