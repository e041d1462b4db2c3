import assert from "node:assert/strict";
import Stripe from "stripe";
import { key, type Story } from "../support/world.ts";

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

  async "what is unknown is refused by name, and changes nothing"({ stripe, apiBase }) {
    const email = "unknown@example.com";
    await assert.rejects(stripe.rawRequest("POST", "/v1/customers", { email, nmae: "A" }), {
      statusCode: 400,
      param: "nmae",
    });
    assert.deepEqual((await stripe.customers.list({ email })).data, []);
    await assert.rejects(stripe.rawRequest("GET", "/v1/customers?limt=3"), /limt/);
    await assert.rejects(stripe.payouts.list(), { statusCode: 404, message: /GET: \/v1\/payouts/ });
    await assert.rejects(stripe.customers.retrieve("cus_none"), { statusCode: 404, code: "resource_missing" });
    await assert.rejects(stripe.customers.list({}, { apiKey: "sk_live_x" }), Stripe.errors.StripeAuthenticationError);
    const account = await fetch(`${apiBase}/v1/account`, { headers: { authorization: `Bearer ${key}` } });
    assert.partialDeepStrictEqual(await account.json(), { object: "account" });
  },
};
