import assert from "node:assert/strict";
import { day, idOf, periodEnd, present, press, type Story } from "../support/world.ts";

/** What billing libraries and starter apps count on, beyond the main flows. */
export const libraryStories: Record<string, Story> = {
  async "an incomplete subscription with a saved card only needs confirming"(world) {
    const { stripe } = world;
    const customer = await world.customerWith("pm_card_visa");
    const subscription = await world.subscribe(await world.price(1000), {
      customer,
      payment_behavior: "default_incomplete",
    });
    const intent = await world.paymentOf(subscription.latest_invoice);
    assert.equal(intent.status, "requires_confirmation");
    assert.equal((await stripe.paymentIntents.confirm(intent.id)).status, "succeeded");
    assert.equal(await world.statusOf(subscription.id), "active");
  },

  async "a trial on a paying subscription is invoiced at once, for nothing"(world) {
    const subscription = await world.subscribe(await world.price(1000));
    const trial_end = periodEnd(subscription) + 5 * day;
    await world.stripe.subscriptions.update(subscription.id, { trial_end, proration_behavior: "none" });
    assert.partialDeepStrictEqual(await world.latestInvoice(subscription.id), {
      billing_reason: "subscription_update",
      status: "paid",
      total: 0,
      lines: { data: [{ period: { end: trial_end } }] },
    });
    assert.equal(await world.statusOf(subscription.id), "trialing");
  },

  async "a customer says whether automatic tax can place it"({ stripe }) {
    const taxIn = async (country?: string) =>
      (await stripe.customers.create({ address: country ? { country } : undefined, expand: ["tax", "cash_balance"] }))
        .tax;
    assert.partialDeepStrictEqual(await taxIn("DE"), {
      automatic_tax: "supported",
      location: { country: "DE", source: "billing_address" },
    });
    assert.equal((await taxIn("BR"))?.automatic_tax, "not_collecting");
    assert.equal((await taxIn())?.automatic_tax, "unrecognized_location");
  },

  async "a card from Checkout has the buyer's name and country"(world) {
    const { stripe } = world;
    const session = await stripe.checkout.sessions.create({
      mode: "subscription",
      line_items: [{ price: await world.price(1000), quantity: 1 }],
      success_url: "https://app.example/done",
    });
    await press(session.url, "pay", { name: "Ann", country: "de" });
    const subscription = await stripe.subscriptions.retrieve(
      idOf((await stripe.checkout.sessions.retrieve(session.id)).subscription),
      { expand: ["default_payment_method"] },
    );
    assert.partialDeepStrictEqual(present(subscription.default_payment_method), {
      billing_details: { name: "Ann", address: { country: "DE" } },
    });
  },

  async "a mistyped currency or kind of payment method is refused"({ stripe }) {
    await assert.rejects(stripe.prices.create({ currency: "usx", unit_amount: 1, product_data: { name: "A" } }), {
      param: "currency",
    });
    await assert.rejects(
      stripe.customers.create().then(({ id }) =>
        stripe.subscriptions.create({
          customer: id,
          items: [{ price: "price_metrics_pro" }],
          payment_settings: { payment_method_types: ["card", "crad"] },
        }),
      ),
      { param: "payment_settings[payment_method_types][1]" },
    );
  },
};
