import assert from "node:assert/strict";
import { test } from "node:test";
import * as buying from "./browser/buying.ts";
import * as failures from "./browser/failures.ts";
import * as subscribers from "./browser/subscribers.ts";
import * as withoutSubscription from "./browser/without-subscription.ts";
import { Example } from "./support/example.ts";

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
    buying.buysAsAFounder,
    buying.appliesAFounderCode,
    buying.believesOnlyTheServer,
    buying.showsIntervalsAndCurrencies,
    buying.tellsOfAPendingPaymentOnEveryPage,
    subscribers.switchesPlans,
    subscribers.showsASubscribersOwnPrice,
    subscribers.followsASubscriber,
    subscribers.keepsTheAccountPageInStep,
    withoutSubscription.showsAGrant,
    withoutSubscription.showsALifetimePlan,
    failures.renewsOnlyItsOwnUsersToken,
    failures.refusesAUserIdThatBillingWould,
    failures.recoversFromAnOutage,
    failures.returnsFromPayingWhileBillingIsDown,
  ])
    await context.test(story.name, async () => {
      site.server.world.relayTo = ""; // a story that needs webhooks says so
      await story(site);
      assert.deepEqual(site.faults.splice(0), []);
    });
});
