import assert from "node:assert/strict";
import type Stripe from "stripe";
import { day, hour, idOf, periodEnd, present, type Story, type World } from "../support/world.ts";

async function firstTotal(
  world: World,
  price: string,
  quantity: number,
  more: Partial<Stripe.SubscriptionCreateParams> = {},
): Promise<number> {
  return (await world.latestInvoice((await world.subscribe(price, { items: [{ price, quantity }], ...more })).id))
    .total;
}

export const catalogStories: Record<string, Story> = {
  async "tiers, packages, other currencies and prices that are described in place"(world) {
    const { stripe } = world;
    const tiers = [
      { up_to: 5, unit_amount: 1000 },
      { up_to: "inf" as const, unit_amount: 700, flat_amount: 50 },
    ];
    const graduated = await world.price(undefined, { billing_scheme: "tiered", tiers_mode: "graduated", tiers });
    const volume = await world.price(undefined, { billing_scheme: "tiered", tiers_mode: "volume", tiers });
    assert.deepEqual(
      [await firstTotal(world, graduated, 5), await firstTotal(world, graduated, 8)],
      [5000, 5000 + 3 * 700 + 50],
    );
    assert.deepEqual([await firstTotal(world, volume, 5), await firstTotal(world, volume, 8)], [5000, 8 * 700 + 50]);
    assert.equal((await stripe.prices.retrieve(volume)).tiers, undefined);
    assert.equal((await stripe.prices.retrieve(volume, { expand: ["tiers"] })).tiers?.length, 2);
    assert.equal(
      await firstTotal(world, await world.price(500, { transform_quantity: { divide_by: 10, round: "up" } }), 21),
      1500,
    );

    const abroad = await world.price(1000, { currency_options: { eur: { unit_amount: 900 } } });
    assert.equal(await firstTotal(world, abroad, 2, { currency: "eur" }), 1800);
    await assert.rejects(firstTotal(world, abroad, 2, { currency: "chf" }), /currenc/);
    const price_data = {
      currency: "usd",
      product: "prod_notes",
      unit_amount: 4321,
      recurring: { interval: "week" as const },
    };
    const { items } = await world.subscribe("", { items: [{ price_data }] });
    assert.partialDeepStrictEqual(items.data[0].price, { unit_amount: 4321, active: false });
    assert.ok(!(await stripe.prices.list({ active: false })).data.some(({ id }) => id === items.data[0].price.id));
  },

  async "a plan is a price by its older name"(world) {
    const { stripe } = world;
    const { id } = await stripe.plans.create({
      id: "gold",
      currency: "usd",
      interval: "month",
      amount: 2000,
      product: { name: "Gold" },
    });
    assert.partialDeepStrictEqual(await stripe.prices.retrieve(id), {
      unit_amount: 2000,
      recurring: { interval: "month" },
    });
    const subscription = await world.subscribe("", { items: [{ plan: id }] });
    await stripe.plans.del(id);
    await assert.rejects(stripe.plans.retrieve(id), { statusCode: 404 });
    assert.equal((await stripe.subscriptions.retrieve(subscription.id)).items.data[0].plan.amount, 2000);
  },

  async "promotion codes have limits, and discounts stack and keep to their products"(world) {
    const { stripe } = world;
    const half = await stripe.coupons.create({ percent_off: 50, duration: "forever" });
    const code = await stripe.promotionCodes.create({
      promotion: { type: "coupon", coupon: half.id },
      code: "HALF",
      max_redemptions: 1,
    });
    await assert.rejects(
      stripe.promotionCodes.create({ promotion: { type: "coupon", coupon: half.id }, code: "half" }),
      /already exists/,
    );
    const seats = await stripe.prices.retrieve(await world.price(1000));
    const offSeats = await stripe.coupons.create({
      amount_off: 300,
      currency: "usd",
      applies_to: { products: [idOf(seats.product)] },
    });
    const { id } = await world.subscribe("", {
      items: [{ price: "price_metrics_pro" }, { price: seats.id }],
      discounts: [{ coupon: offSeats.id }, { promotion_code: code.id }],
    });
    const { lines, total } = await world.latestInvoice(id);
    assert.deepEqual(
      lines.data.map((line) => line.discount_amounts?.map(({ amount }) => amount)),
      [[450], [300, 350]],
    );
    assert.equal(total, 450 + 350);
    await assert.rejects(
      world.subscribe("price_metrics_pro", { discounts: [{ promotion_code: code.id }] }),
      /not active/,
    );
  },

  async "an update can wait for its payment, and then applies or expires"(world) {
    const { stripe } = world;
    const pending = async (): Promise<Stripe.Subscription> => {
      const { id, customer, items } = await world.subscribe("price_metrics_pro");
      await world.useCard(customer, "pm_card_chargeCustomerFail");
      return stripe.subscriptions.update(id, {
        items: [{ id: items.data[0].id, price: "price_metrics_team" }],
        proration_behavior: "always_invoice",
        payment_behavior: "pending_if_incomplete",
      });
    };
    const on = (price: string): object => ({ status: "active", items: { data: [{ price: { id: price } }] } });
    const [paid, left] = [await pending(), await pending()];
    assert.partialDeepStrictEqual(paid, {
      ...on("price_metrics_pro"),
      pending_update: { subscription_items: [{ price: { id: "price_metrics_team" } }] },
    });
    await stripe.invoices.pay(idOf(paid.latest_invoice), { payment_method: "pm_card_visa" });
    assert.partialDeepStrictEqual(await stripe.subscriptions.retrieve(paid.id), {
      ...on("price_metrics_team"),
      pending_update: null,
    });
    await world.moveClockTo(present(left.pending_update).expires_at + 60);
    assert.partialDeepStrictEqual(await stripe.subscriptions.retrieve(left.id), {
      ...on("price_metrics_pro"),
      pending_update: null,
    });
    assert.equal((await world.latestInvoice(left.id)).status, "void");
    assert.ok((await world.webhooksAbout(paid.id)).includes("customer.subscription.pending_update_applied"));
    assert.ok((await world.webhooksAbout(left.id)).includes("customer.subscription.pending_update_expired"));
  },

  async "a later billing anchor prorates the first period, and a renewal is announced a week ahead"(world) {
    const clock = await world.stripe.testHelpers.testClocks.create({ frozen_time: Date.UTC(2021, 3, 21) / 1000 });
    const customer = await world.customerWith("pm_card_visa", { test_clock: clock.id });
    const billing_cycle_anchor = Date.UTC(2021, 4, 1) / 1000;
    const subscription = await world.subscribe("price_metrics_pro", { customer, billing_cycle_anchor });
    // Ten of April's thirty days.
    assert.deepEqual(
      [periodEnd(subscription), (await world.latestInvoice(subscription.id)).total],
      [billing_cycle_anchor, 300],
    );
    const upcoming = async (frozen_time: number): Promise<unknown[]> => {
      await world.stripe.testHelpers.testClocks.advance(clock.id, { frozen_time });
      await world.webhooksAbout("");
      return world.webhooks.flatMap(({ type, data }) =>
        type === "invoice.upcoming" && data.object.customer === customer ? [[data.object.id, data.object.total]] : [],
      );
    };
    assert.deepEqual(await upcoming(billing_cycle_anchor - 7 * day - hour), []);
    assert.deepEqual(await upcoming(billing_cycle_anchor - 7 * day), [[undefined, 900]]);
  },

  async "usage comes through the v2 API too, and can be taken back"(world) {
    const { stripe } = world;
    const subscription = await world.subscribe("price_s1_transcriptions");
    const usage = (value: string) => ({
      event_name: "transcriptions",
      payload: { stripe_customer_id: idOf(subscription.customer), value },
    });
    await stripe.v2.billing.meterEvents.create(usage("200"));
    const { authentication_token } = await stripe.v2.billing.meterEventSession.create();
    const streamed = await fetch(`${world.apiBase}/v2/billing/meter_event_stream`, {
      method: "POST",
      headers: { authorization: `Bearer ${authentication_token}`, "content-type": "application/json" },
      body: JSON.stringify({ events: [usage("400"), usage("600")] }),
    });
    assert.equal(streamed.status, 200);
    const { identifier } = await stripe.billing.meterEvents.create(usage("5000"));
    await stripe.billing.meterEventAdjustments.create({
      event_name: "transcriptions",
      type: "cancel",
      cancel: { identifier },
    });
    await world.moveClockTo(periodEnd(subscription) + 2 * hour);
    // Half a cent each.
    assert.equal((await world.latestInvoice(subscription.id)).total, 600);
  },
};
