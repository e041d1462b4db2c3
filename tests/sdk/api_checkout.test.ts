import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { admin, exampleApps, nobody, now, Server, serverOf, user, type Answer } from "./support/server.ts";
import { day, present, press, until } from "./support/world.ts";

const timeout = 90_000;
const twenty = Array.from({ length: 20 }, (_, i) => i);

/** Every other request goes to a second server on the same workspace. */
async function race(context: TestContext, server: Server, request: (i: number) => Promise<Answer>): Promise<number[]> {
  const answers = await server.byTurns(await server.another(), twenty.length, request);
  return answers.map(({ status }) => status).sort();
}

test(
  "twenty simultaneous checkouts by one new user make one customer and leave one open session",
  { timeout },
  async (context) => {
    const server = await Server.start(context);
    const statuses = await race(context, server, () =>
      server.ask(user("metrics", "eager"), "POST /api/stripe/checkout", { plan: "pro" }),
    );
    assert.deepEqual(
      statuses,
      twenty.map(() => 200),
    );
    assert.equal((await server.world.stripe.customers.list()).data.length, 1);
    assert.equal((await server.world.stripe.checkout.sessions.list({ status: "open" })).data.length, 1);
  },
);

test("twenty users racing for the last five spots get five", { timeout }, async (context) => {
  const server = await Server.start(context);
  for (let i = 0; i < 95; ++i)
    await server.world.subscribe("price_trips_annual", { metadata: { user_id: `old_${i}` } });
  await server.settled();
  const buy = (name: string): Promise<Answer> =>
    server.ask(user("trips", name), "POST /api/v1/checkout", { priceId: "price_trips_early" });
  assert.deepEqual(
    await race(context, server, (i) => buy(`new_${i}`)),
    twenty.map((i) => (i < 5 ? 200 : 409)),
  );
  const open = (await server.world.stripe.checkout.sessions.list({ status: "open" })).data;
  assert.equal(open.length, 5);

  // One who holds a spot may begin again. The spots that nobody pays for come free.
  await press((await buy(open[0].client_reference_id ?? "")).json.url, "pay");
  await server.settled();
  assert.equal((await buy("late")).status, 409);
  await server.moveClockPast(new Date().toISOString().replace(/\.\d+/, ""));
  const { plans } = await server.ok(nobody, "GET /public/apps/trips/pricing");
  assert.partialDeepStrictEqual(plans[0].prices, [{ price_id: "price_trips_early", spots_remaining: 4 }]);
});

test("a spot that was paid for without a webhook is not sold again", { timeout }, async (context) => {
  const plans = [{ id: "early", tier: "pro", price: "price_trips_early", first_subscribers: 1 }];
  const server = await Server.start(context, { apps: { trips: { plans } } });
  server.world.relayTo = "";
  const buy = (name: string): Promise<Answer> =>
    server.ask(user("trips", name), "POST /apps/trips/checkout", { plan: "early" });
  await press((await buy("first")).json.url, "pay");
  await server.world.moveClockTo(now() + 3600);
  await server.ok(user("trips", "late"), "POST /apps/trips/customers/sync"); // which learns the time
  assert.match((await buy("late")).text, /sold out/);

  await server.ok(admin, "POST /admin/stripe/sync");
  assert.match((await buy("first")).json.manageUrl, /\/portal\//);
});

test("checkout adds tax and takes tax ids as each app asks", { timeout }, async (context) => {
  const both = { automatic_tax: true, collect_tax_ids: true };
  const apps = { metrics: { automatic_tax: true }, notes: both, trips: { collect_tax_ids: true } };
  const server = await Server.start(context, { apps });
  const { stripe } = server.world;
  const buy = async (app: string, plan: string, entered: Record<string, string>): Promise<unknown[]> => {
    const { url } = await server.ok(user(app, "buyer"), `POST /apps/${app}/checkout`, { plan });
    await press(url, "pay", entered);
    const invoice = present((await stripe.invoices.list()).data[0]);
    const taxIds = await stripe.customers.listTaxIds(invoice.customer as string);
    const percent = Math.round(((invoice.total - invoice.subtotal) * 100) / invoice.subtotal);
    return [invoice.automatic_tax.enabled, percent, taxIds.data.map(({ value }) => value)];
  };
  const business = { country: "DE", name: "Muster GmbH", tax_id: "DE123456789" };
  assert.deepEqual(await buy("metrics", "pro", { country: "DE" }), [true, 19, []]);
  assert.deepEqual(await buy("notes", "pro", business), [true, 0, ["DE123456789"]]);
  assert.deepEqual(await buy("trips", "pro", business), [false, 0, ["DE123456789"]]);
  assert.deepEqual(await buy("scout", "desk", {}), [false, 0, []]);

  const { id: customer } = await stripe.customers.create({ name: "No address" });
  await assert.rejects(
    stripe.checkout.sessions.create({
      mode: "subscription",
      customer,
      line_items: [{ price: "price_metrics_pro", quantity: 1 }],
      success_url: "https://example.com",
      tax_id_collection: { enabled: true },
    }),
    /customer_update\[address\]/,
  );
});

test("a tier means its first plan that is still sold", { timeout }, async (context) => {
  const server = await Server.start(context);
  await server.world.stripe.prices.update("price_notes_monthly", { active: false });
  await server.settled();
  assert.equal(
    (await server.ok(user("notes", "me"), "POST /apps/notes/checkout", { plan: "pro" })).price_id,
    "price_notes_yearly",
  );
});

test("a server with no key fails as its own fault, and tells users nothing of it", { timeout }, async (context) => {
  const server = await Server.start(context);
  const buy = (): Promise<Answer> =>
    server.ask(user("notes", "me"), "POST /api/stripe/checkout", { plan: "pro" }, { "idempotency-key": "a" });
  await server.kill();
  server.variables.STRIPE_SECRET_KEY = "";
  await server.serve();
  const { status, text } = await buy();
  assert.deepEqual([status, text.includes("STRIPE_SECRET_KEY")], [500, false]);
  await until(() => server.log.includes("STRIPE_SECRET_KEY"));
  await server.kill();
  delete server.variables.STRIPE_SECRET_KEY;
  await server.serve();
  assert.equal((await buy()).status, 200);
});

test("what the rules forbid never reaches Stripe", { timeout }, async (context) => {
  const server = await Server.start(context, { apps: { saas1: { max_trial_days: 7 } } });
  const baby = { price_id: "price_s1_baby_month" };
  const wishes: [string, object][] = [
    ["scout", {}],
    ["scout", { plan: "gold" }],
    ["scout", { plan: ["desk"] }],
    ["scout", { price_id: "price_notes_monthly" }],
    ["scout", { price_id: "price_desk_founder" }],
    ["scout", { price_id: "price_desk_founder", founder_code: "GUESS" }],
    ["scout", { price_id: "price_analyst_2025" }],
    ["scout", { plan: "desk", mode: "payment" }],
    ["scout", { plan: "desk", quantity: 0 }],
    ["scout", { plan: "desk", quantity: 1.5 }],
    ["scout", { plan: "desk", addons: [{ price_id: "price_s1_seats" }] }],
    ["trips", { plan: "early_adopter", quantity: 2 }],
    ["notes", { price_id: "price_notes_pages", mode: "subscription" }],
    ["saas1", { price_id: "price_s1_seats" }],
    ["saas1", { price_id: "price_s1_transcriptions" }],
    ["saas1", { price_id: "price_s1_premium_old" }],
    ["saas1", { ...baby, addons: [{ price_id: "price_s1_pro_month" }] }],
    ["saas1", { price_id: "price_s1_baby_year", addons: [{ price_id: "price_s1_seats" }] }],
    ...[
      "https://evil.example",
      "https://studio.example@evil.example",
      "https://evil.example\\@studio.example",
      "http://studio.example",
      "//studio.example",
      "javascript:1",
    ].map((url): [string, object] => ["saas1", { ...baby, cancel_url: url }]),
  ];
  for (const [app, wish] of wishes)
    assert.equal(
      await server.refusal(user(app, "me"), `POST /apps/${app}/checkout`, wish),
      "400 INVALID_ARGUMENT",
      JSON.stringify(wish),
    );
  const me = user("saas1", "me");
  assert.equal(await server.refusal(me, "POST /apps/saas1/checkout", { ...baby, trial_days: 8 }), "403 UNAUTHORIZED");
  assert.equal(await server.refusal(me, "POST /apps/saas1/portal"), "400 FAILED_PRECONDITION");
  assert.equal(
    await server.refusal(me, "POST /apps/saas1/portal", { return_url: "https://evil.example" }),
    "400 INVALID_ARGUMENT",
  );
  for (const id of [undefined, "../account", "cs_test_none"])
    assert.equal(
      await server.refusal(me, "POST /api/stripe/reconcile", { checkout_session_id: id }),
      "400 INVALID_ARGUMENT",
    );
  assert.deepEqual(
    server.world.exchanges.filter(({ method }) => method === "POST"),
    [],
  );

  await server.ok(me, "POST /apps/saas1/checkout", { ...baby, trial_days: 7 });
  await press(
    (await server.ok(serverOf("saas1"), "POST /apps/saas1/checkout", { ...baby, user_id: "me", trial_days: 30 })).url,
    "pay",
  );
  await server.settled();
  assert.equal((await server.ok(me, "GET /apps/saas1/subscription")).state, "trialing");

  await server.cli(
    "apps",
    "apply",
    server.write("apps.json", exampleApps({ scout: { founder: { codes: ["OLD"], expires: "2020-01-01" } } })),
  );
  const late = await server.ok(user("scout", "me"), "POST /apps/scout/checkout", { plan: "desk", founder_code: "old" });
  assert.partialDeepStrictEqual(late, { price_id: "price_desk_monthly", founder_code: "expired", is_founder: false });
});

test("Stripe is asked, so what no webhook told still counts", { timeout }, async (context) => {
  const server = await Server.start(context);
  const { stripe } = server.world;
  server.world.relayTo = "";
  const me = user("notes", "me");
  const customer = async (): Promise<string> =>
    (await server.ok(me, "POST /apps/notes/customers/sync")).stripe_customer_id;
  const first = await customer();
  await press((await server.ok(me, "POST /apps/notes/checkout", { plan: "pro_yearly" })).url, "pay");
  assert.equal(await server.refusal(me, "POST /apps/notes/checkout", { plan: "pro_monthly" }), "409 CONFLICT");

  await stripe.customers.del(first);
  assert.equal(await server.refusal(me, "POST /apps/notes/portal"), "400 FAILED_PRECONDITION");
  await server.ok(me, "POST /apps/notes/checkout", { plan: "pro_monthly" });
  assert.deepEqual(
    (await stripe.customers.list()).data.map(({ id }) => id),
    [await customer()],
  );
});

test("a customer whose making was never heard of is not made twice", { timeout }, async (context) => {
  const server = await Server.start(context);
  server.world.relayTo = "";
  const route = "POST /apps/notes/customers/sync";
  // The server learns the sandbox's time from its next call.
  const moveClockTo = async (time: number): Promise<void> => {
    await server.world.moveClockTo(time);
    await server.ok(user("notes", `at_${time}`), route);
  };
  // The idempotency key changes every ten minutes, and here between the two tries.
  const change = (Math.floor(Date.now() / 600_000) + 2) * 600;
  await moveClockTo(change - 100);
  server.world.meddle = async (path) => (path === "/v1/customers" ? "lose" : "pass");
  assert.equal(await server.refusal(user("notes", "unlucky"), route), "502 STRIPE_ERROR");
  server.world.meddle = async () => "pass";
  await moveClockTo(change + 100);
  await server.ok(user("notes", "unlucky"), route);
  const { data } = await server.world.stripe.customers.list();
  assert.equal(data.filter(({ metadata }) => metadata.user_id === "unlucky").length, 1);
});

test("reads go on while Stripe is down, and slow calls hold up nothing else", { timeout }, async (context) => {
  const server = await Server.start(context);
  const me = user("scout", "me");
  await press((await server.ok(me, "POST /api/stripe/checkout", { tier: "desk" })).url, "pay");
  await server.settled();

  let held = 0;
  let release = (): void => undefined;
  const released = new Promise<"pass">((resolve) => (release = (): void => resolve("pass")));
  server.world.meddle = async (path) => (path === "/v1/customers" && ++held ? released : "pass");
  const slow = twenty.map((i) => server.ok(user("notes", `slow_${i}`), "POST /apps/notes/customers/sync"));
  await until(() => held === 20);
  await server.ok(me, "POST /api/stripe/portal");
  release();
  await Promise.all(slow);

  server.world.meddle = async () => "fail";
  const failed = await server.ask(me, "POST /api/stripe/portal");
  assert.partialDeepStrictEqual(failed, { status: 502, json: { error: { code: "STRIPE_ERROR" } } });
  assert.equal((await server.ok(me, "GET /api/stripe/status")).tier, "desk");
  assert.equal((await server.ok(me, "GET /apps/scout/entitlements")).features["limits.scans"], 5000);
  assert.equal((await server.ok(nobody, "GET /public/apps/scout/pricing")).plans.length, 2);

  // Stopping answers those who still wait.
  server.world.meddle = (path) => new Promise(() => (held += path.includes("portal") ? 1 : 0));
  const waiting = server.ask(me, "POST /api/stripe/portal");
  await until(() => held === 21);
  assert.deepEqual([await server.kill("SIGTERM"), (await waiting).status], [0, 503]);
});

for (const hasWebhooks of [true, false])
  test(`a pending bank payment stops a second checkout, webhooks: ${hasWebhooks}`, { timeout }, async (context) => {
    const server = await Server.start(context);
    if (!hasWebhooks) server.world.relayTo = "";
    const me = user("notes", "me");
    const subscribe = (): Promise<Answer> => server.ask(me, "POST /api/stripe/checkout", { plan: "pro_monthly" });
    const buyPack = (): Promise<Answer> =>
      server.ask(me, "POST /apps/notes/checkout", { price_id: "price_notes_pages" });
    const pendingOnEachRoute = (): Promise<boolean[]> =>
      Promise.all(
        ["/apps/notes/subscription", "/api/stripe/status", "/api/v1/billing/subscription"].map(
          async (route) => (await server.ok(me, `GET ${route}`)).payment_pending,
        ),
      );

    for (const buy of [subscribe, buyPack]) {
      await press((await buy()).json.url, "transfer");
      const { status, json } = await buy();
      assert.deepEqual([status, json.error.details.reason, json.manageUrl], [409, "payment_pending", undefined]);
    }
    assert.deepEqual(await pendingOnEachRoute(), [true, true, true]);

    await server.world.moveClockTo(now() + 4 * day);
    await server.settled();
    assert.notEqual((await subscribe()).json.manageUrl, undefined);
    assert.equal((await buyPack()).status, 200);
    assert.deepEqual(await pendingOnEachRoute(), [false, false, false]);
  });

test("a subscription whose bank debit is clearing stops a second checkout too", { timeout }, async (context) => {
  const server = await Server.start(context);
  const subscribe = (): Promise<Answer> =>
    server.ask(user("metrics", "me"), "POST /api/stripe/checkout", { plan: "pro" });
  await press((await subscribe()).json.url, "bank");
  const { status, json } = await subscribe();
  assert.deepEqual([status, typeof json.manageUrl], [409, "string"]);
});

test("a bank payment that failed stops nothing, though its webhook was missed", { timeout }, async (context) => {
  const server = await Server.start(context);
  const subscribe = (): Promise<Answer> =>
    server.ask(user("metrics", "me"), "POST /api/stripe/checkout", { plan: "pro" });
  await press((await subscribe()).json.url, "transfer_fails");
  await server.settled();
  server.world.relayTo = "";
  await server.world.moveClockTo(now() + 4 * day);
  assert.equal((await subscribe()).status, 200);
});
