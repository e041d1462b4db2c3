// Each release of Stripe's package lives a customer's life in its own API version, and is judged by its own types.
import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import Stripe from "stripe";
import { listen } from "./support/loopback.ts";
import { clientOf, releases, type Release } from "./support/releases.ts";
import { answerLine, eventLine, requestLine, typeErrors } from "./support/typecheck.ts";
import { hour, idOf, key, present, press, until, World } from "./support/world.ts";

const [november2022, basil, clover, dahlia, endive] = [
  "2022-11-15",
  "2025-03-31",
  "2025-09-30",
  "2026-03-25",
  "2026-09-30",
];

/** The client has the newest types here, so older spellings and fields pass by them. `tsc` then checks the real ones. */
function at(object: unknown, path: string): never {
  return path.split(".").reduce((value, name) => Reflect.get(value as object, name), object) as never;
}

interface Life {
  world: World;
  stripe: Stripe;
  /** Chooses by whether the release's version is before that day's. */
  before: (day: string, older: unknown, newer: unknown) => never;
}

async function payWithElement({ stripe, before }: Life, price: string): Promise<Stripe.Subscription> {
  const customer = await stripe.customers.create({
    email: "old@example.com",
    address: { line1: "Weg 1", country: "DE" },
  });
  const coupon = await stripe.coupons.create({ percent_off: 50, duration: "forever" });
  const code = await stripe.promotionCodes.create(
    before(clover, { coupon: coupon.id }, { promotion: { type: "coupon", coupon: coupon.id } }),
  );
  assert.equal(at(code, before(clover, "coupon.id", "promotion.coupon")), coupon.id);
  const secretPath: string = before(basil, "latest_invoice.payment_intent", "latest_invoice.confirmation_secret");
  const subscription = await stripe.subscriptions.create({
    customer: customer.id,
    items: [{ price }],
    automatic_tax: { enabled: true },
    payment_behavior: "default_incomplete",
    ...(before(november2022, {}, { payment_settings: { save_default_payment_method: "on_subscription" } }) as object),
    expand: [secretPath],
    ...(before(basil, { promotion_code: code.id }, { discounts: [{ promotion_code: code.id }] }) as object),
  });
  const [intent] = String(at(subscription, `${secretPath}.client_secret`)).split("_secret_");
  const paid = await stripe.paymentIntents.confirm(intent, { payment_method: "pm_card_visa" });
  if (before(november2022, true, false))
    await stripe.subscriptions.update(subscription.id, { default_payment_method: idOf(paid.payment_method) });
  // Half of $20, with 19% on top.
  assert.equal(paid.amount_received, 1190);
  assert.equal(
    (
      await stripe.refunds.create({
        charge: at(paid, before(november2022, "charges.data.0.id", "latest_charge")),
        amount: 100,
      })
    ).amount,
    100,
  );
  return subscription;
}

async function renewAndChange(
  { world, stripe, before }: Life,
  subscription: Stripe.Subscription,
  yearly: string,
): Promise<void> {
  const { id } = subscription;
  const next = await (before(basil, true, false)
    ? (at(stripe, "invoices.retrieveUpcoming") as typeof stripe.invoices.createPreview).call(stripe.invoices, {
        subscription: id,
      })
    : stripe.invoices.createPreview({ subscription: id }));
  assert.equal(next.total, 1190);
  await world.moveClockTo(
    at(subscription, before(basil, "current_period_end", "items.data.0.current_period_end")) + 2 * hour,
  );
  const [renewal] = (await stripe.invoices.list({ subscription: id })).data;
  assert.partialDeepStrictEqual(
    renewal,
    before(
      basil,
      {
        paid: true,
        subscription: id,
        tax: 190,
        discount: { coupon: { percent_off: 50 } },
        lines: { data: [{ type: "subscription", price: { unit_amount: 2000 } }] },
      },
      { status: "paid", parent: { subscription_details: { subscription: id } }, total_taxes: [{ amount: 190 }] },
    ),
  );
  assert.equal("parent" in renewal, before(basil, false, true));
  const line = { type: "invoice_line_item" as const, invoice_line_item: renewal.lines.data[0].id, amount: 2000 };
  const note = await stripe.creditNotes.create({ invoice: renewal.id, lines: [line], refund_amount: 1190 });
  assert.match(at(note, before(basil, "refund", "refunds.0.refund")), /^re_/);

  await stripe.invoiceItems.create({
    customer: idOf(subscription.customer),
    ...(before(basil, { price: "price_notes_pages" }, { pricing: { price: "price_notes_pages" } }) as object),
  });
  const changed = await stripe.subscriptions.update(id, {
    items: [{ id: subscription.items.data[0].id, price: yearly }],
    billing_cycle_anchor: before(endive, "now", { type: "now" }),
  });
  assert.notEqual(changed.latest_invoice, renewal.id);
  const schedule = await stripe.subscriptionSchedules.create({ from_subscription: id });
  const length = before(clover, { iterations: 2 }, { duration: { interval: "year", interval_count: 2 } }) as object;
  await stripe.subscriptionSchedules.update(schedule.id, {
    phases: [{ items: [{ price: yearly }], start_date: schedule.phases[0].start_date, ...length }],
  });
  await stripe.subscriptionSchedules.release(schedule.id);
}

async function checkOutAndLeave({ stripe, before }: Life, price: string): Promise<void> {
  const session = await stripe.checkout.sessions.create({
    mode: "subscription",
    line_items: [{ price, quantity: 1 }],
    success_url: "https://app.example/done",
    cancel_url: "https://app.example",
    ...(before(endive, { payment_method_types: ["card"] }, {}) as object),
  });
  assert.equal(session.ui_mode, before(dahlia, "hosted", "hosted_page"));
  await press(session.url, "pay", { email: "new@example.com" });
  const { customer, subscription } = await stripe.checkout.sessions.retrieve(session.id, { expand: ["line_items"] });
  await press(
    (await stripe.billingPortal.sessions.create({ customer: idOf(customer), return_url: "https://app.example" })).url,
    "cancel",
  );
  // Subscriptions are in classic billing before clover, where the portal sets the flag.
  assert.equal(
    (await stripe.subscriptions.retrieve(idOf(subscription))).cancel_at_period_end,
    before(clover, true, false),
  );
  await stripe.customers.del(idOf(customer));
}

async function live(context: TestContext, release: Release): Promise<void> {
  const world = await World.start(context);
  const { hostname: host, port } = new URL(world.apiBase);
  const stripe = clientOf(release, key, { host, port, protocol: "http", maxNetworkRetries: 0, telemetry: false });
  const life: Life = { world, stripe, before: (day, older, newer) => (release.version < day ? older : newer) as never };

  const events: Stripe.Event[] = [];
  let secret = "";
  const endpoint = await listen((request, body, response) => {
    events.push(stripe.webhooks.constructEvent(body, String(request.headers["stripe-signature"]), secret));
    response.end();
  });
  context.after(endpoint.close);
  const api_version = release.version as Stripe.LatestApiVersion;
  secret = present(
    (await stripe.webhookEndpoints.create({ url: endpoint.url, enabled_events: ["*"], api_version })).secret,
  );

  const product = (await stripe.products.create({ name: "Pro" })).id;
  const priceBy = async (interval: "month" | "year"): Promise<string> =>
    (await stripe.prices.create({ product, currency: "usd", unit_amount: 2000, recurring: { interval } })).id;
  const monthly = await priceBy("month");
  await renewAndChange(life, await payWithElement(life, monthly), await priceBy("year"));
  await checkOutAndLeave(life, monthly);
  await until(() => events.some(({ type }) => type === "customer.deleted"));

  assert.deepEqual([...new Set(events.map((event) => event.api_version))], [release.version]);
  const exchanges = world.exchanges.filter(({ path }) => !path.startsWith("/v1/sandbox/"));
  // The upcoming invoice has no id, as the packages say, though most of their types require one.
  // And Stripe sends a new type of event to old versions too.
  const unknown: string[] = ["invoice.upcoming", life.before(basil, "invoice_payment.paid", "")];
  const whole = events.filter(({ type }) => !unknown.includes(type));
  const lines = [
    ...exchanges.flatMap((exchange) => [requestLine(exchange, release), answerLine(exchange, release)]),
    ...whole.map((event) => eventLine(event, release)),
  ];
  // One line that must fail shows that the check can.
  const subscription = answerLine(present(exchanges.find(({ path }) => path === "/v1/subscriptions")), release);
  const errors = typeErrors([...lines, subscription.replace(/"start_date":\d+,/, "")], release);
  assert.deepEqual(
    errors.filter((error) => !error.includes("'start_date'")),
    [],
  );
  assert.equal(errors.length, 1);
}

for (const release of releases)
  test(`${release.name} in ${release.version}`, { timeout: 240_000 }, (context) => live(context, release));

test("a version refuses the spellings of others, and no version takes any", { timeout: 120_000 }, async (context) => {
  const world = await World.start(context);
  const { id } = await world.subscribe("price_metrics_pro");
  const coupon = (await world.stripe.coupons.create({ percent_off: 5 })).id;
  const statuses = async (path: string, form?: Record<string, string>): Promise<number[]> => {
    const answers = [];
    for (const version of ["2023-10-16", "2026-12-16.endive", ""]) {
      const headers = { authorization: `Bearer ${key}`, ...(version ? { "stripe-version": version } : {}) };
      answers.push(
        (
          await fetch(`${world.apiBase}/v1/${path}`, {
            headers,
            method: form ? "POST" : "GET",
            body: form && new URLSearchParams(form),
          })
        ).status,
      );
    }
    return answers;
  };
  assert.deepEqual(await statuses(`subscriptions/${id}`, { coupon }), [200, 400, 200]);
  assert.deepEqual(await statuses(`subscriptions/${id}`, { billing_cycle_anchor: "now" }), [200, 400, 200]);
  assert.deepEqual(await statuses(`subscriptions/${id}`, { "billing_cycle_anchor[type]": "now" }), [400, 200, 200]);
  assert.deepEqual(await statuses(`subscriptions/${id}`, { quantity: "3" }), [200, 200, 200]);
  assert.equal((await world.stripe.subscriptions.retrieve(id)).items.data[0].quantity, 3);
  assert.deepEqual(await statuses(`invoices/upcoming?subscription=${id}`), [200, 404, 200]);
  assert.deepEqual(await statuses(`subscriptions/${id}?expand[]=latest_invoice.payment_intent`), [200, 400, 200]);
  await assert.rejects(world.stripe.customers.list({}, { apiVersion: "2019-12-03" }), /not supported by the sandbox/);
  await assert.rejects(
    world.stripe.customers.list({}, { apiVersion: "2025-03-31.clover" }),
    /Invalid Stripe API version/,
  );
});

test(
  "before basil, a customer has a coupon and a metered price has usage records",
  { timeout: 120_000 },
  async (context) => {
    const world = await World.start(context, ["--api-version", "2024-06-20"]);
    const call = async (path: string, form?: Record<string, string>): Promise<Record<string, string>> => {
      const options = {
        headers: { authorization: `Bearer ${key}` },
        method: form ? "POST" : "GET",
        body: form && new URLSearchParams(form),
      };
      return (await fetch(`${world.apiBase}/v1/${path}`, options)).json() as Promise<Record<string, string>>;
    };
    const coupon = (await call("coupons", { percent_off: "25", duration: "forever" })).id;
    const customer = await call("customers", { coupon, source: "tok_visa" });
    assert.equal(at(customer, "discount.coupon.id"), coupon);
    const price = await call("prices", {
      currency: "usd",
      unit_amount: "10",
      product: "prod_notes",
      "recurring[interval]": "month",
      "recurring[usage_type]": "metered",
    });
    const subscription = await call("subscriptions", { customer: customer.id, "items[0][price]": price.id });
    await call(`subscription_items/${at(subscription, "items.data.0.id")}/usage_records`, { quantity: "80" });
    assert.equal((await call(`invoices/upcoming?customer=${customer.id}`)).total, 600);
    await world.webhooksAbout("");
    assert.ok(world.webhooks.every((event) => event.api_version === "2024-06-20"));
  },
);

test("on request, events have the shape from before 2025-03-31", { timeout: 120_000 }, async (context) => {
  const world = await World.start(context, ["--shape", "old"]);
  const subscription = await world.subscribe("price_metrics_pro");
  await world.webhooksAbout(subscription.id);
  const payload = (type: string): unknown => world.webhooks.find((event) => event.type === type)?.data.object;

  assert.partialDeepStrictEqual(payload("customer.subscription.created"), {
    current_period_end: subscription.items.data[0].current_period_end,
  });
  assert.partialDeepStrictEqual(payload("invoice.paid"), {
    subscription: subscription.id,
    paid: true,
    lines: { data: [{ price: { id: "price_metrics_pro" } }] },
  });
  assert.ok(world.webhooks.every((event) => event.api_version === "2024-06-20"));
});
