import assert from "node:assert/strict";
import type { Site } from "../support/example.ts";
import {
  assertAccessible,
  badgeOf,
  button,
  buyElsewhere,
  card,
  follow,
  holdNext,
  openParts,
  sendWebhooks,
  shows,
  showTabAgain,
  signIn,
  wordsIn,
} from "../support/page.ts";
import { admin, serverOf, user } from "../support/server.ts";
import { present, press } from "../support/world.ts";

export async function followsASubscriber(site: Site): Promise<void> {
  const { page, server } = site;
  const badge = page.locator("main .billhook-badge");
  await openParts(site, "trips");
  await shows(page, "100 spots left");
  await page.getByLabel("Founder code").fill("FRIEND");
  await button(page, "Upgrade").first().click();
  await shows(page, "That founder code does not apply to this plan.");
  await page.getByLabel("Founder code").press("Enter");
  await shows(page, "That founder code applies to none of these prices.");
  assert.equal(await page.getByText("does not apply to this plan").count(), 0);
  await button(page, "Buy").click();
  await shows(page.getByTestId("urls"), /^http/);
  await press(await page.getByTestId("urls").innerText(), "pay");

  // Neither the page nor Billhook knows of the payment yet.
  await button(page, "Buy").click();
  await shows(page.getByRole("alert"), "You already have a subscription.");
  await shows(badge, "Active");
  assert.equal(await button(page, "Upgrade").count(), 0);
  await assertAccessible(page);

  sendWebhooks(site);
  await button(page, "Portal").click();
  await shows(page.getByTestId("urls"), /\/portal\//);
  const portal = present((await page.getByTestId("urls").innerText()).split(" ").at(-1));
  const comeBack = async (): Promise<void> => {
    await server.settled();
    await page.evaluate(showTabAgain);
  };
  const { current_period_end } = await server.ok(serverOf("trips"), "GET /apps/trips/subscription?user_id=di");
  const lastDay = new Date(current_period_end).toLocaleDateString("en-US", { dateStyle: "medium", timeZone: "UTC" });
  await press(portal, "cancel");
  await comeBack();
  await shows(badge, `Ends ${lastDay}`);

  await press(portal, "keep");
  await press(portal, "decline");
  await server.moveClockPast(current_period_end);
  await comeBack();
  await shows(badge, "Payment failed, update by");
  assert.equal(await button(page, "Upgrade").count(), 0);
}

export async function switchesPlans(site: Site): Promise<void> {
  const { page, server } = site;
  sendWebhooks(site);
  await buyElsewhere(site, "gil", { plan: "analyst", founder_code: "EARLYBIRD" });
  await signIn(site, "gil");
  const release = await holdNext(page, "**/apps/scout/portal");
  await button(page, "Switch to Desk").click();
  await button(page, "Opening billing…").waitFor();
  release();
  await shows(page, "Confirm the change");
  await shows(page, "34.99");

  // The buyer is back before Billhook knows.
  server.world.relayTo = "";
  await button(page, "Confirm").click();
  await shows(page, "You are on the Analyst plan.");
  await server.ok(admin, "POST /admin/stripe/sync");
  await shows(page, "5 of 5,000 scans used on the Desk plan.");
  await shows(page, "Your price is $34.99 per month");
  assert.equal(await wordsIn(badgeOf(page)), "Desk Founder Active");
  await assertAccessible(page);
}

export async function showsASubscribersOwnPrice(site: Site): Promise<void> {
  const { page, server } = site;
  await server.world.stripe.prices.update("price_analyst_2025", { active: true });
  await server.world.subscribe("price_analyst_2025", { metadata: { app_id: "scout", user_id: "hal" } });
  await server.world.subscribe("price_notes_monthly", { metadata: { app_id: "notes", user_id: "di" } });
  await server.ok(admin, "POST /admin/stripe/sync");
  await signIn(site, "hal");
  assert.equal(
    await wordsIn(card(page, "Analyst")),
    "Analyst Your plan $17.99 per month Your price, instead of $19.99 Manage billing",
  );
  assert.equal(await wordsIn(card(page, "Desk")), "Desk $49.99 per month Switch to Desk");

  await openParts(site, "notes");
  await shows(card(page, "Notes Pro"), /Your price is \$[\d.]+ per month/);
  await assertAccessible(page);
  await button(page, "Switch to Pro yearly").click();
  await shows(page, "Confirm the change");
  await shows(page, /year/);
}

export async function keepsTheAccountPageInStep(site: Site): Promise<void> {
  const { page, server } = site;
  sendWebhooks(site);
  await signIn(site, "ivy");
  await follow(page, "Account");
  await shows(page, "You are on the Free plan.");
  await shows(page, "5 of 5 scans used on the Free plan.");
  assert.equal(await button(page, "Manage billing").count(), 0);

  // The browser's history still has the page of the free plan.
  await follow(page, "Pricing");
  await buyElsewhere(site, "ivy", { plan: "desk" });
  await page.evaluate(showTabAgain);
  await shows(badgeOf(page), "Desk");
  await page.goBack();
  await page.getByRole("heading", { name: "Account" }).waitFor();
  assert.equal(await page.getByText("Free").count(), 0);
  await shows(page, "5 of 5,000 scans used on the Desk plan.");
  await shows(page, "Your Desk subscription renews on");

  await button(page, "Manage billing").click();
  await button(page, "Use a card that fails").click();
  await follow(page, "Return");
  const { current_period_end, subscription_id } = await server.ok(user("scout", "ivy"), "GET /apps/scout/subscription");
  await server.moveClockPast(current_period_end);
  await page.evaluate(showTabAgain);
  await shows(page, "The last payment for your Desk subscription failed.");
  await button(page, "Manage billing").waitFor();
  await assertAccessible(page);

  // Their invoices are still in the portal.
  await server.world.stripe.subscriptions.cancel(subscription_id);
  await server.settled();
  await page.evaluate(showTabAgain);
  await shows(page, "5 of 5 scans used on the Free plan.");
  await shows(page, "Your subscription has ended.");
  await button(page, "Manage billing").click();
  await shows(page, "Invoices");
}
