import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import { Example, type Site } from "./support/example.ts";
import { admin, jwt, now, serverOf, user } from "./support/server.ts";
import { present, press } from "./support/world.ts";

const showTabAgain = "document.dispatchEvent(new Event('visibilitychange'))";

const button = (within: Page | Locator, name: string): Locator => within.getByRole("button", { name, exact: true });
const card = (page: Page, name: string): Locator =>
  page.getByRole("listitem").filter({ has: page.getByRole("heading", { name, exact: true }) });
const shows = (within: Page | Locator, text: string | RegExp): Promise<void> =>
  within.getByText(text).first().waitFor();
const wordsIn = async (part: Locator): Promise<string> => (await part.innerText()).replace(/\s+/g, " ");

async function signIn({ page, url }: Site, name: string): Promise<void> {
  await page.context().clearCookies();
  await page.goto(url);
  await page.getByLabel("User id").fill(name);
  await button(page, "Sign in").click();
  await page.locator(".billhook-badge").waitFor();
}

async function assertAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${colorScheme}, ${id}: ${nodes[0].html}`),
      [],
    );
  }
}

function postsTo(page: Page, path: string): string[] {
  const posts: string[] = [];
  page.on("request", (request) => {
    if (request.method() === "POST" && request.url().endsWith(path)) posts.push(request.url());
  });
  return posts;
}

async function buysAsAFounder(site: Site): Promise<void> {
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
  assert.equal(await button(page, "Manage billing").count(), 2);
  assert.equal(await button(page, "Upgrade").count(), 0);
  await assertAccessible(page);
  await page.goBack();
  await shows(page, "Thank you.");
  assert.equal(reconciles.length, 1);
  await page.goForward();
  await button(card(page, "Analyst"), "Manage billing").click();
  await page.waitForURL(/\/portal\//);
}

async function believesOnlyTheServer(site: Site): Promise<void> {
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

async function renewsOnlyItsOwnUsersToken(site: Site): Promise<void> {
  const { page } = site;
  const expired = `Bearer ${jwt({ app_id: "scout", sub: "cy", exp: now() - 3600 })}`;
  const expireOnce = () =>
    page.route(
      "**/apps/scout/checkout",
      (route) => route.continue({ headers: { ...route.request().headers(), authorization: expired } }),
      { times: 1 },
    );
  const becomeInAnotherTab = (value: string) => page.context().addCookies([{ name: "user", value, url: site.url }]);
  await signIn(site, "cy");
  await becomeInAnotherTab("someone_else");
  await expireOnce();
  await button(card(page, "Analyst"), "Upgrade").click();
  await shows(page, "Your session has ended.");

  await becomeInAnotherTab("cy");
  await expireOnce();
  const checkouts = postsTo(page, "/apps/scout/checkout");
  await button(card(page, "Analyst"), "Upgrade").dblclick();
  await button(page, "Pay").waitFor();
  assert.equal(checkouts.length, 2);
}

function openParts({ page, url }: Site, app: string, more = ""): Promise<unknown> {
  return page.goto(`${url}/parts?app=${app}&token=${jwt({ app_id: app, sub: "di" })}${more}`);
}

async function showsIntervalsAndCurrencies(site: Site): Promise<void> {
  const { page } = site;
  await openParts(site, "saas1", "&currency=jpy");
  await button(card(page, "Baby"), "Upgrade").waitFor();
  const prices = () => page.locator(".billhook-price").allInnerTexts();
  assert.deepEqual(await prices(), ["$90 per year", "¥3,500 per month", "$60 per month"]);
  await page.getByLabel("Yearly").press("ArrowLeft");
  assert.deepEqual(await prices(), ["$9 per month", "¥3,500 per month", "$60 per month"]);

  await openParts(site, "metrics");
  await shows(card(page, "Team"), "$29");
  assert.equal(await page.getByRole("radiogroup").count(), 0);
}

async function followsASubscriber(site: Site): Promise<void> {
  const { page, server } = site;
  const badge = page.locator("main .billhook-badge");
  await openParts(site, "trips");
  await shows(page, "100 spots left");
  await page.getByLabel("Founder code").fill("FRIEND");
  await button(page, "Upgrade").first().click();
  await shows(page, "That founder code does not apply to this plan.");
  await button(page, "Buy").click();
  await shows(page.getByTestId("urls"), /^http/);
  await press(await page.getByTestId("urls").innerText(), "pay");

  // Neither the page nor Billhook knows of the payment yet.
  await button(page, "Buy").click();
  await shows(page.getByRole("alert"), "You already have a subscription.");
  await shows(badge, "Active");
  assert.equal(await button(page, "Upgrade").count(), 0);
  await assertAccessible(page);

  server.world.relayTo = `${server.url}/stripe/webhook`;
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

async function recoversFromAnOutage(site: Site): Promise<void> {
  const { page, server } = site;
  await server.world.subscribe("price_notes_monthly", { metadata: { app_id: "notes", user_id: "di" } });
  await server.ok(admin, "POST /admin/stripe/sync");
  for (const lost of ["/**", "/apps/notes/subscription"]) {
    await page.route(server.url + lost, (route) => route.abort());
    await openParts(site, "notes");
    await shows(page.locator("main .billhook-badge"), "Plan unknown");
    await shows(page.getByRole("alert"), "Billing cannot be reached just now.");
    assert.equal(await button(page, "Upgrade").count(), 0);
    await page.unrouteAll();
    await button(page, "Load the prices again").click();
    await button(card(page, "Notes Pro"), "Manage billing").waitFor();
  }
}

test("the example app, in Chromium", { timeout: 500_000 }, async (context) => {
  const example = await Example.build(context);

  await context.test("the entry point with the secret is closed to browsers", async () => {
    const script = "console.log(typeof (await import('@billhook/sdk/server')).createToken)";
    const load = (...flags: string[]) => example.run(process.execPath, ...flags, "--input-type=module", "-e", script);
    assert.equal(await load(), "function\n");
    await assert.rejects(load("--conditions=browser"), /ERR_PACKAGE_PATH_NOT_EXPORTED/);
  });

  const site = await example.open(context);
  for (const story of [
    buysAsAFounder,
    believesOnlyTheServer,
    renewsOnlyItsOwnUsersToken,
    showsIntervalsAndCurrencies,
    followsASubscriber,
    recoversFromAnOutage,
  ])
    await context.test(story.name, async () => {
      await story(site);
      assert.deepEqual(site.faults.splice(0), []);
    });
});
