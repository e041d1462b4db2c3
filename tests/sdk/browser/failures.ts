import assert from "node:assert/strict";
import type { Site } from "../support/example.ts";
import {
  assertAccessible,
  badgeOf,
  button,
  card,
  holdNext,
  openParts,
  postsTo,
  shows,
  signIn,
  wordsIn,
} from "../support/page.ts";
import { admin, jwt, now } from "../support/server.ts";

export async function renewsOnlyItsOwnUsersToken(site: Site): Promise<void> {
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

export async function refusesAUserIdThatBillingWould(site: Site): Promise<void> {
  const { page, url } = site;
  for (const id of ["x".repeat(201), "   ", "a\tb"]) {
    await page.context().addCookies([{ name: "user", value: encodeURIComponent(id), url }]);
    await page.goto(`${url}/account`);
    await page.getByLabel("User id").fill(id);
    await button(page, "Sign in").click();
    await shows(page, "A user id is one line of 1 to 200 characters.");
  }
  await assertAccessible(page);
  await signIn(site, "é".repeat(200));
  assert.equal(await wordsIn(badgeOf(page)), "Free");
}

export async function recoversFromAnOutage(site: Site): Promise<void> {
  const { page, server } = site;
  await server.world.subscribe("price_metrics_pro", { metadata: { app_id: "metrics", user_id: "di" } });
  await server.ok(admin, "POST /admin/stripe/sync");
  for (const lost of ["/**", "/apps/metrics/subscription"]) {
    await page.route(server.url + lost, (route) => route.abort());
    await openParts(site, "metrics");
    await shows(page.locator("main .billhook-badge"), "Plan unknown");
    await shows(page.locator("main").getByRole("alert"), "Billing cannot be reached just now.");
    assert.equal(await button(page, "Upgrade").count(), 0);
    await page.unrouteAll();
    const release = await holdNext(page, "**/apps/metrics/subscription");
    await button(page, "Load the prices again").click();
    await button(page, "Loading the prices…").waitFor();
    release();
    await button(card(page, "Pro"), "Manage billing").waitFor();
  }
}

export async function returnsFromPayingWhileBillingIsDown(site: Site): Promise<void> {
  const { page, server } = site;
  await signIn(site, "lee");
  await button(card(page, "Desk"), "Upgrade").click();
  await button(page, "Pay").waitFor();
  await server.kill();
  await button(page, "Pay").click();
  await shows(page, "Your payment could not be checked, but do not pay again.");
  await shows(page, "Your usage cannot be shown just now.");
  await shows(badgeOf(page), "Plan unknown");
  await button(page, "Load your plan again").waitFor();
  assert.equal(await page.getByText(/Free|Upgrade|Sign in/).count(), 0);
  await assertAccessible(page);

  const returnUrl = page.url();
  await page.goto(site.url);
  await button(page, "Load the prices again").waitFor();
  await page.goto(returnUrl);
  await shows(page, "Your payment could not be checked");
  await server.serve(new URL(server.url).port);
  const release = await holdNext(page, "**/api/stripe/reconcile");
  await button(page, "Check again").click();
  await button(page, "Checking…").waitFor();
  release();
  await shows(page, "Thank you. You are now on the Desk plan.");
  await shows(page, "5 of 5,000 scans used on the Desk plan.");
}
