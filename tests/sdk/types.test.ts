// Our client and our sandbox could share a mistake. Stripe's own types are the third opinion.
import assert from "node:assert/strict";
import { test } from "node:test";
import { stories } from "./stories/all.ts";
import { appStories } from "./stories/apps.ts";
import { useEveryFix } from "./stories/fixes.ts";
import { moneyStories } from "./stories/money.ts";
import { subscriptionStories } from "./stories/subscriptions.ts";
import { Server } from "./support/server.ts";
import type { Exchange } from "./support/loopback.ts";
import { answerLine, eventLine, requestLine, sdkCall, typeErrors } from "./support/typecheck.ts";
import { present, World } from "./support/world.ts";

/** Each names a parent that no account has, which the client must then ask for. */
const orphans = [
  { id: "cn_1", object: "credit_note", invoice: "in_gone", customer: "cus_gone" },
  { id: "dp_1", object: "dispute", charge: "ch_gone" },
  { id: "in_1", object: "invoice", subscription: "sub_gone" },
  {
    id: "sub_1",
    object: "subscription",
    status: "active",
    customer: "cus_gone",
    items: { data: [{ price: { id: "price_gone", product: "prod_gone" } }] },
  },
];

/** Has the client do all that it can do. */
async function runBillhook(world: World, server: Server): Promise<void> {
  for (const story of Object.values(appStories)) await story(server);
  await useEveryFix(server);
  const items = [];
  while (items.length < 11) {
    const price = await world.stripe.prices.create({
      product: "prod_notes",
      currency: "usd",
      unit_amount: 100,
      recurring: { interval: "year" },
    });
    items.push({ price: price.id });
  }
  await world.subscribe(items[0].price, { items });

  await server.cli("import", server.write("orphans.json", orphans));
  await server.cli("sync", "--full");
  await server.cli("doctor");
  await server.cli("doctor", "--exercise");
}

test("what is recorded fits the types of Stripe's package", { timeout: 500_000 }, async (context) => {
  const world = await World.start(context, ["--customers", "12", "--seed", "1"]);
  // So that the client finds something of every kind to read.
  for (const story of Object.values({ ...subscriptionStories, ...moneyStories })) await story(world);
  await runBillhook(world, await Server.start(context, { world }));
  await world.webhooksAbout("");
  const [exchanges, webhooks] = [[...world.exchanges], [...world.webhooks]];
  for (const [name, story] of Object.entries(stories))
    await context.test(name, async (ownContext) => {
      const own = await World.start(ownContext);
      await story(own);
      await own.webhooksAbout("");
      assert.deepEqual(own.refusedWebhooks, []);
      exchanges.push(...own.exchanges);
      webhooks.push(...own.webhooks);
    });

  const requests: Exchange[] = world.exchanges.filter((exchange) => exchange.fromBillhook);
  // Stripe's package lacks the sandbox's own routes and one that is in preview. Events are checked as webhooks,
  // and the stream of meter events answers nothing.
  const answers = exchanges.filter(
    ({ status, path }) => status === 200 && !/\/sandbox\/|detach_payment$|\/events\b|_stream$/.test(path),
  );
  // The package says that the upcoming invoice has no id, though its type requires one. The other event is in preview.
  const events = webhooks.filter(({ type }) => !["invoice.upcoming", "invoice_payment.detached"].includes(type));

  await context.test("the client's requests", () => {
    const used = new Set(requests.map((request) => sdkCall(request).name.replace(/^stripe\.(v1\.)?/, "")));
    const lists =
      `products prices coupons customers subscriptions subscriptionItems subscriptionSchedules invoices invoicePayments
      invoiceItems checkout.sessions charges refunds creditNotes disputes testHelpers.testClocks events
      promotionCodes paymentMethods`.split(/\s+/);
    const reads = `products prices coupons customers subscriptions subscriptionSchedules invoices charges
      checkout.sessions paymentMethods disputes`.split(/\s+/);
    const writes = `customers.create customers.update checkout.sessions.create checkout.sessions.expire
      billingPortal.sessions.create billing.meterEvents.create subscriptions.update subscriptions.cancel
      subscriptions.pause subscriptions.resume subscriptionSchedules.create subscriptionSchedules.update
      subscriptionSchedules.release invoices.createPreview invoices.pay invoices.voidInvoice invoices.markUncollectible
      refunds.create creditNotes.create creditNotes.preview customers.createBalanceTransaction
      customers.listTaxIds customers.createTaxId customers.deleteTaxId customers.del invoices.create invoiceItems.create invoices.sendInvoice
      charges.update disputes.close`.split(/\s+/);
    const ofTheExercise = `products.create products.update prices.create prices.update coupons.create coupons.del
      paymentMethods.attach subscriptions.create testHelpers.testClocks.create testHelpers.testClocks.retrieve
      testHelpers.testClocks.advance testHelpers.testClocks.del promotionCodes.create`.split(/\s+/);
    const expected = [
      ...ofTheExercise,
      ...lists.map((name) => `${name}.list`),
      ...reads.map((name) => `${name}.retrieve`),
      ...writes,
      "customers.listBalanceTransactions",
      "invoices.listLineItems",
      "accounts.retrieveCurrent",
    ];
    assert.deepEqual([...used].sort(), expected.sort());
    assert.ok(requests.some((request) => request.form.includes("starting_after")));
    assert.deepEqual(typeErrors(requests.map((request) => requestLine(request))), []);
  });

  await context.test("the sandbox's answers and webhooks", () => {
    assert.ok(new Set(webhooks.map((event) => event.type)).size > 80);
    assert.deepEqual(
      typeErrors([...answers.map((answer) => answerLine(answer)), ...events.map((event) => eventLine(event))]),
      [],
    );
  });

  await context.test("a misspelt parameter, an unknown field or a missing one is caught", () => {
    const request = present(requests.find(({ form }) => form.includes("status=all")));
    const answer = answerLine(present(answers.find(({ path }) => path.startsWith("/v1/subscriptions/"))));
    const errors = typeErrors([
      requestLine({ ...request, form: request.form.replace("status=", "staus=") }),
      answer.replace('"cancel_at":', '"cancelled_at":null,"cancel_at":'),
      answer.replace(/"billing_cycle_anchor":\d+,/, ""),
    ]);
    assert.equal(errors.length, 3, errors.join("\n"));
    for (const [i, name] of ["staus", "cancelled_at", "billing_cycle_anchor"].entries())
      assert.match(errors[i], new RegExp(name));
  });
});
