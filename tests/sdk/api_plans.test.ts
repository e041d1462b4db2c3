import assert from "node:assert/strict";
import { test } from "node:test";
import { exampleApps, nobody, now, Server, user, type Answer } from "./support/server.ts";
import { day, press, until } from "./support/world.ts";

const timeout = 90_000;

/** Gives the metrics app these plans in place of its own, once the mirror has their prices. */
async function sell(server: Server, plans: object[], more: object = {}): Promise<void> {
  await server.settled();
  await server.cli("apps", "apply", server.write("apps.json", exampleApps({ metrics: { plans, ...more } })));
}

async function tierOf(server: Server, name: string): Promise<string> {
  await server.settled();
  return (await server.ok(user("metrics", name), "GET /apps/metrics/subscription")).tier;
}

test("a lifetime plan is sold once, and ends with its refund", { timeout }, async (context) => {
  const server = await Server.start(context);
  const { stripe } = server.world;
  const price = await stripe.prices.create({ product: "prod_metrics", currency: "usd", unit_amount: 19900 });
  await sell(server, [
    { id: "forever", tier: "pro", price: price.id },
    { id: "pro", tier: "pro", price: "price_metrics_pro" },
    { id: "team", tier: "team", price: "price_metrics_team" },
  ]);
  const buy = (plan: string, more: object = {}): Promise<Answer> =>
    server.ask(user("metrics", "me"), "POST /apps/metrics/checkout", { plan, ...more });
  const { plans } = await server.ok(nobody, "GET /public/apps/metrics/pricing");
  assert.partialDeepStrictEqual(plans[0].prices, [{ plan: "pro" }, { plan: "forever", interval: null }]);

  const { url } = (await buy("forever")).json;
  const [session] = (await stripe.checkout.sessions.list()).data;
  assert.deepEqual([session.mode, session.amount_total], ["payment", 19900]);
  await press(url, "pay");
  assert.equal(await tierOf(server, "me"), "pro");
  for (const plan of ["forever", "pro"]) assert.equal((await buy(plan)).json.error.details.reason, "lifetime");
  assert.equal((await buy("team")).status, 200);

  const paid = await stripe.checkout.sessions.retrieve(session.id);
  await stripe.refunds.create({ payment_intent: paid.payment_intent as string });
  assert.equal(await tierOf(server, "me"), "free");
});

test("a one-time checkout with no metadata is known by its line items", { timeout }, async (context) => {
  const server = await Server.start(context);
  const { stripe } = server.world;
  const price = await stripe.prices.create({ product: "prod_metrics", currency: "usd", unit_amount: 19900 });
  await sell(server, [{ id: "forever", tier: "pro", price: price.id }]);
  const { url } = await stripe.checkout.sessions.create({
    mode: "payment",
    line_items: [{ price: price.id, quantity: 1 }],
    client_reference_id: "linked",
    success_url: "https://metrics.example/thanks",
  });
  await press(url, "pay");
  await until(async () => (await tierOf(server, "linked")) === "pro");
});

test("a lookup key sells the price that has it now, under the app's own user key", { timeout }, async (context) => {
  const server = await Server.start(context);
  const { stripe } = server.world;
  const keyedPrice = (unit_amount: number) =>
    stripe.prices.create({
      product: "prod_metrics",
      currency: "usd",
      unit_amount,
      recurring: { interval: "month" },
      lookup_key: "pro_monthly",
      transfer_lookup_key: true,
    });
  const amountPaidBy = async (name: string): Promise<number | null> => {
    const { json } = await server.ask(user("metrics", name), "POST /apps/metrics/checkout", { plan: "pro" });
    await press(json.url, "pay");
    const [session] = (await stripe.checkout.sessions.list()).data;
    assert.equal(session.metadata?.referenceId, name);
    return session.amount_total;
  };
  // No webhook tells of the first price, so it must be asked for by its key.
  const relayTo = server.world.relayTo;
  server.world.relayTo = "";
  await keyedPrice(1100);
  await server.world.webhooksAbout("");
  server.world.relayTo = relayTo;
  await sell(server, [{ id: "pro", tier: "pro", price: "pro_monthly" }], { user_keys: ["referenceId"] });
  assert.equal(await amountPaidBy("org_early"), 1100);
  const { checks } = await server.cli("doctor");
  assert.partialDeepStrictEqual(checks, [{ name: "prices", result: "ok" }]);

  await keyedPrice(1400);
  await server.settled();
  assert.equal(await amountPaidBy("org_late"), 1400);
  assert.deepEqual([await tierOf(server, "org_early"), await tierOf(server, "org_late")], ["pro", "pro"]);
  assert.deepEqual(await server.cli("list", "findings"), []);
});

test("after a first debit fails, the user has no tier and can buy again", { timeout }, async (context) => {
  const server = await Server.start(context);
  const subscribe = (): Promise<Answer> =>
    server.ask(user("metrics", "me"), "POST /apps/metrics/checkout", { plan: "pro" });
  await press((await subscribe()).json.url, "bank_fails");
  assert.equal(await tierOf(server, "me"), "pro");
  await server.world.moveClockTo(now() + 6 * day);
  assert.equal(await tierOf(server, "me"), "free");

  await press((await subscribe()).json.url, "pay");
  assert.equal(await tierOf(server, "me"), "pro");
  const findings = await server.cli("list", "findings");
  assert.partialDeepStrictEqual(findings, [{ kind: "first_payment_failed" }]);
  await server.fix("cancel", findings[0].objects[0], "--now");
  assert.deepEqual(await server.cli("list", "findings"), []);
});
