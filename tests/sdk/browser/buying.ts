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
  postsTo,
  sendWebhooks,
  shows,
  showTabAgain,
  signIn,
  wordsIn,
} from "../support/page.ts";
import { user } from "../support/server.ts";
import { press } from "../support/world.ts";

export async function buysAsAFounder(site: Site): Promise<void> {
  const { page, server } = site;
  await page.goto(site.url);
  await shows(card(page, "Analyst"), "Sign in to upgrade");
  await signIn(site, "ada");
  assert.equal(await wordsIn(page.locator(".billhook-badge")), "Free");
  await page.getByRole("link", { name: "Account" }).click();
  await shows(page, "5 of 5 scans used on the Free plan.");
  await page.getByRole("link", { name: "Upgrade for more" }).click();

  await page.getByLabel("Founder code").fill("LATEBIRD");
  await button(card(page, "Desk"), "Upgrade").click();
  await shows(card(page, "Desk").getByRole("alert"), "That founder code is not valid.");
  assert.equal(await wordsIn(card(page, "Analyst")), "Analyst $19.99 per month Upgrade");
  await assertAccessible(page);
  await page.getByLabel("Founder code").fill(" earlybird ");
  assert.equal(await page.getByText("not valid").count(), 0);
  await button(card(page, "Desk"), "Upgrade").press("Enter");
  await shows(page, "34.99");

  const reconciles = postsTo(page, "/api/stripe/reconcile");
  await button(page, "Pay").click();
  await shows(page.getByRole("status"), "Thank you. You are now on the Desk plan.");
  assert.equal(await wordsIn(page.locator(".billhook-badge")), "Desk Founder Active");
  await shows(page, "5 of 5,000 scans used on the Desk plan.");
  assert.equal(await page.getByText("Upgrade").count(), 0);
  await assertAccessible(page);
  assert.deepEqual(await server.cli("list", "events", "--type", "checkout.session.completed"), []);

  await page.getByRole("link", { name: "Pricing" }).click();
  await shows(card(page, "Desk"), "Your plan");
  assert.equal(
    await wordsIn(card(page, "Desk")),
    "Desk Your plan $34.99 per month Founder price, instead of $49.99 Manage billing",
  );
  assert.equal(
    await wordsIn(card(page, "Analyst")),
    "Analyst $14.99 per month Founder price, instead of $19.99 Switch to Analyst",
  );
  assert.equal(await button(page, "Upgrade").count(), 0);
  await assertAccessible(page);
  await page.goBack();
  await shows(page, "Thank you.");
  assert.equal(reconciles.length, 1);
  await page.goForward();
  await button(card(page, "Desk"), "Manage billing").click();
  await page.waitForURL(/\/portal\//);
}

export async function appliesAFounderCode(site: Site): Promise<void> {
  const { page } = site;
  const code = page.getByLabel("Founder code");
  await signIn(site, "eve");
  await code.fill("LATEBIRD");
  await code.press("Enter");
  await shows(page, "That founder code is not valid.");
  assert.equal(await code.getAttribute("aria-invalid"), "true");
  await assertAccessible(page);

  await code.fill("earlybird");
  assert.equal(await page.getByText("not valid").count(), 0);
  let release = await holdNext(page, "**/founder-prices?*");
  await button(page, "Apply").click();
  await button(page, "Checking…").waitFor();
  release();
  await shows(page, "Your founder code is applied.");
  const founderCard = "Desk $34.99 per month Founder price, instead of $49.99 Upgrade";
  assert.equal(await wordsIn(card(page, "Desk")), founderCard);

  release = await holdNext(page, "**/apps/scout/checkout");
  await button(card(page, "Desk"), "Upgrade").click();
  await button(card(page, "Desk"), "Opening checkout…").waitFor();
  await assertAccessible(page);
  release();
  await button(page, "Pay").waitFor();
  await shows(page, "34.99");
  await page.goBack();
  await shows(page, "Your founder code is applied.");
  assert.deepEqual([await code.inputValue(), await wordsIn(card(page, "Desk"))], ["earlybird", founderCard]);

  await button(page, "Sign out").click();
  await page.getByLabel("User id").fill("another");
  await button(page, "Sign in").click();
  assert.equal(await code.inputValue(), "");
  await signIn(site, "eve");
  await shows(page, "Your founder code is applied.");
  await code.clear();
  assert.equal(await wordsIn(card(page, "Desk")), "Desk $49.99 per month Upgrade");
}

export async function believesOnlyTheServer(site: Site): Promise<void> {
  const { page, server, url } = site;
  const checkout = await server.ok(user("scout", "bo"), "POST /apps/scout/checkout", { plan: "desk" });
  const returnFrom = (id: string) => page.goto(`${url}/account?success=true&plan=desk&checkout_session_id=${id}`);

  await signIn(site, "mallory");
  for (const id of [checkout.session_id, "cs_test_invented", "{CHECKOUT_SESSION_ID}"]) {
    await returnFrom(id);
    await shows(page, "This checkout was not found for your account.");
  }
  // A grant gives a paid tier too, which must not pass for this checkout's.
  const { customer_id } = await server.ok(user("scout", "bo"), "POST /apps/scout/customers/sync");
  await server.fix("grant", customer_id, "--tier", "analyst", "--until", "2099-01-01");
  await signIn(site, "bo");
  await returnFrom(checkout.session_id);
  await shows(page, "This checkout has not been paid.");

  await press(checkout.url, "transfer");
  await page.reload();
  await button(page, "Check again").click();
  await shows(page, "Your payment is not confirmed yet.");
  assert.equal(await wordsIn(page.locator(":focus")), "Check again");
  await server.moveClockPast(new Date().toISOString().replace(/\.\d+/, ""), 4 * 86_400);
  await page.evaluate(showTabAgain);
  await shows(page, "You are now on the Desk plan.");

  const [subscription] = (await server.world.stripe.subscriptions.list({ limit: 1 })).data;
  await server.world.stripe.subscriptions.cancel(subscription.id);
  await page.reload();
  await shows(page, "This checkout is over. You are on the Analyst plan.");
}

export async function tellsOfAPendingPaymentOnEveryPage(site: Site): Promise<void> {
  const { page, server } = site;
  sendWebhooks(site);
  await signIn(site, "fay");
  await button(card(page, "Desk"), "Upgrade").waitFor();
  await buyElsewhere(site, "fay", { plan: "desk" }, "transfer");
  await button(card(page, "Analyst"), "Upgrade").click();
  await shows(page.getByRole("status"), "Your bank payment is pending.");
  assert.equal(await wordsIn(badgeOf(page)), "Free Bank payment pending");
  assert.equal(await button(page, "Upgrade").count(), 0);
  await assertAccessible(page);

  await page.goto(`${site.url}/parts?app=scout`);
  await button(page, "Buy Desk").click();
  await shows(page.getByRole("alert"), "You have already paid by bank");

  await follow(page, "Account");
  await shows(page.locator(".billhook-summary"), "Your bank payment is pending.");
  await shows(page, "5 of 5 scans used on the Free plan.");
  assert.equal(await page.getByText("Upgrade").count(), 0);
  await assertAccessible(page);
  await server.world.passDays(4);
  await server.settled();
  await page.evaluate(showTabAgain);
  await shows(page, "5 of 5,000 scans used on the Desk plan.");
  assert.equal(await page.getByText("pending").count(), 0);
}

export async function showsIntervalsAndCurrencies(site: Site): Promise<void> {
  const { page } = site;
  await openParts(site, "saas1", "&currency=jpy");
  await button(card(page, "Baby"), "Upgrade").waitFor();
  const prices = () => page.locator(".billhook-price").allInnerTexts();
  assert.deepEqual(await prices(), ["$90 per year", "¥3,500 per month", "$60 per month"]);
  await page.getByLabel("Yearly").press("ArrowLeft");
  assert.deepEqual(await prices(), ["$9 per month", "¥3,500 per month", "$60 per month"]);
  await page.reload();
  assert.equal(await page.getByLabel("Monthly").isChecked(), true);

  await openParts(site, "metrics");
  await shows(card(page, "Team"), "$29");
  assert.equal(await page.getByRole("radiogroup").count(), 0);
}
