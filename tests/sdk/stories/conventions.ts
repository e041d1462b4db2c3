import assert from "node:assert/strict";
import Stripe from "stripe";
import { hour, key, periodEnd, type Story } from "../support/world.ts";

export const conventionStories: Record<string, Story> = {
  async "lists page in both directions, newest first"({ stripe }) {
    const email = "pages@example.com";
    const ids: string[] = [];
    while (ids.length < 5) ids.unshift((await stripe.customers.create({ email })).id);
    const all = await stripe.customers.list({ email, limit: 2 }).autoPagingToArray({ limit: 100 });
    assert.deepEqual(
      all.map((customer) => customer.id),
      ids,
    );
    const newer = await stripe.customers.list({ email, limit: 2, ending_before: ids[3] });
    assert.deepEqual([newer.data.map((customer) => customer.id), newer.has_more], [[ids[1], ids[2]], true]);
  },

  async "expand replaces ids with objects"(world) {
    const { id, customer } = await world.subscribe("price_notes_yearly");
    const expand = ["latest_invoice.customer", "latest_invoice.payments", "items.data.price.product"];
    assert.partialDeepStrictEqual(await world.stripe.subscriptions.retrieve(id, { expand }), {
      latest_invoice: { customer: { id: customer }, payments: { data: [{ amount_paid: 12000 }] } },
      items: { data: [{ price: { product: { name: "Notes Pro" } } }] },
    });
    await assert.rejects(world.stripe.subscriptions.retrieve(id, { expand: ["status"] }), /cannot be expanded/);
  },

  async "an idempotency key acts once, and only for its parameters"({ stripe }) {
    const create = (name: string): Promise<Stripe.Response<Stripe.Customer>> =>
      stripe.customers.create({ name, email: "once@example.com" }, { idempotencyKey: "once" });
    const [first, second] = [await create("A"), await create("A")];
    assert.deepEqual([second.id, second.lastResponse.headers["idempotent-replayed"]], [first.id, "true"]);
    await assert.rejects(create("B"), { type: "StripeIdempotencyError" });
    assert.equal((await stripe.customers.list({ email: "once@example.com" })).data.length, 1);
  },

  async "what Stripe has and the sandbox lacks is refused by name, unless it is harmless"(world) {
    const { stripe } = world;
    await assert.rejects(stripe.quotes.list(), {
      statusCode: 404,
      message: /GET: \/v1\/quotes is not supported by the sandbox/,
    });
    const customer = await world.customerWith("pm_card_visa");
    await assert.rejects(world.subscribe("price_metrics_pro", { customer, billing_thresholds: { amount_gte: 5000 } }), {
      param: "billing_thresholds[amount_gte]",
      message: /not supported by the sandbox/,
    });
    assert.deepEqual((await stripe.subscriptions.list({ customer })).data, []);

    const harmless = {
      locale: "de",
      custom_text: { submit: { message: "Danke" } },
      custom_fields: [{ key: "team", label: { type: "custom", custom: "Team" }, type: "text" }],
      shipping_address_collection: { allowed_countries: ["DE"] },
      phone_number_collection: { enabled: true },
    } satisfies Stripe.Checkout.SessionCreateParams;
    const order = { mode: "payment" as const, customer, line_items: [{ price: "price_notes_pages", quantity: 1 }] };
    const { id } = await stripe.checkout.sessions.create({ ...order, ...harmless, customer_update: { name: "auto" } });
    assert.partialDeepStrictEqual(await stripe.checkout.sessions.retrieve(id), harmless);
    const details = { preferred_locales: ["fr", "de"], shipping: { name: "Depot", address: { country: "FR" } } };
    assert.partialDeepStrictEqual(await stripe.customers.update(customer, details), details);
  },

  async "customers are searched in Stripe's query language"({ stripe }) {
    const make = async (name: string, kind: string): Promise<string> =>
      (await stripe.customers.create({ name, email: "found@example.com", metadata: { kind } })).id;
    const [wren, lark] = [await make("Wren O'Hara", "user"), await make("Lark", "organization")];
    const found = async (query: string): Promise<string[]> =>
      (await stripe.customers.search({ query, limit: 1 }).autoPagingToArray({ limit: 9 })).map(({ id }) => id);
    assert.deepEqual(await found('email:"FOUND@example.com"'), [lark, wren]);
    assert.deepEqual(await found('email:"found@example.com" AND -metadata["kind"]:"organization"'), [wren]);
    assert.deepEqual(await found("name~'o\\'hara' OR name:'Nobody'"), [wren]);
    await assert.rejects(found("colour:'red'"), /colour/);
    await assert.rejects(found("found@example.com"), { param: "query" });
  },

  async "test clocks begin in the past, and each moves only its own customers"(world) {
    const { stripe } = world;
    const [january, february, march] = [0, 1, 2].map(
      (month) => Date.UTC(2020, month, 31 - 2 * Number(month === 1)) / 1000,
    );
    const begin = async (): Promise<[string, string]> => {
      const clock = await stripe.testHelpers.testClocks.create({ frozen_time: january });
      const customer = await world.customerWith("pm_card_visa", { test_clock: clock.id });
      return [clock.id, (await world.subscribe("price_metrics_pro", { customer })).id];
    };
    const [[clock, moved], [, still]] = [await begin(), await begin()];
    const free = await world.subscribe("price_metrics_pro");
    const endOf = async (id: string): Promise<number> => periodEnd(await stripe.subscriptions.retrieve(id));

    await stripe.testHelpers.testClocks.advance(clock, { frozen_time: february + 2 * hour });
    assert.deepEqual(
      [await endOf(moved), await endOf(still), await endOf(free.id)],
      [march, february, periodEnd(free)],
    );
    assert.partialDeepStrictEqual(await world.latestInvoice(moved), { status: "paid", created: february });
    await world.passDays(31);
    assert.equal(await endOf(still), march);
    assert.ok((await endOf(free.id)) > periodEnd(free));
    await stripe.testHelpers.testClocks.del(clock);
    assert.equal(await world.statusOf(moved), "canceled");
  },

  async "what is unknown is refused by name, and changes nothing"({ stripe, apiBase }) {
    const email = "unknown@example.com";
    await assert.rejects(stripe.rawRequest("POST", "/v1/customers", { email, nmae: "A" }), {
      statusCode: 400,
      param: "nmae",
    });
    assert.deepEqual((await stripe.customers.list({ email })).data, []);
    await assert.rejects(stripe.rawRequest("GET", "/v1/customers?limt=3"), /limt/);
    await assert.rejects(stripe.rawRequest("GET", "/v1/custmers"), {
      statusCode: 404,
      message: /Unrecognized request URL/,
    });
    await assert.rejects(stripe.customers.retrieve("cus_none"), { statusCode: 404, code: "resource_missing" });
    await assert.rejects(stripe.customers.list({}, { apiKey: "sk_live_x" }), Stripe.errors.StripeAuthenticationError);
    const account = await fetch(`${apiBase}/v1/account`, { headers: { authorization: `Bearer ${key}` } });
    assert.partialDeepStrictEqual(await account.json(), { object: "account" });
  },
};
