import assert from "node:assert/strict";
import type Stripe from "stripe";
import { day, hour, idOf, periodEnd, press, type Story } from "../support/world.ts";

export const moneyStories: Record<string, Story> = {
  async "a coupon and a credit lower what is charged"(world) {
    const { stripe } = world;
    const product = await stripe.products.create({ name: "Seats" });
    const price = await stripe.prices.create({
      product: product.id,
      currency: "eur",
      unit_amount: 1000,
      recurring: { interval: "month" },
    });
    const coupon = await stripe.coupons.create({ percent_off: 25, duration: "once" });
    const customer = await world.customerWith("pm_card_visa");
    await stripe.customers.createBalanceTransaction(customer, { amount: -400, currency: "eur" });

    const subscription = await world.subscribe(price.id, {
      customer,
      items: [{ price: price.id, quantity: 2 }],
      discounts: [{ coupon: coupon.id }],
    });
    assert.partialDeepStrictEqual(await world.latestInvoice(subscription.id), {
      subtotal: 2000,
      total: 1500,
      amount_paid: 1100,
    });
    await world.moveClockTo(periodEnd(subscription) + 2 * hour);
    assert.partialDeepStrictEqual(await world.latestInvoice(subscription.id), { total: 2000, amount_paid: 2000 });
    await stripe.subscriptions.cancel(subscription.id);
  },

  async "a proration gives back only what was billed"(world) {
    const { stripe } = world;
    const creditOn = async ({ id, customer, items }: Stripe.Subscription, price: string): Promise<number> => {
      const [item] = items.data;
      const proration_date = (item.current_period_start + item.current_period_end) / 2;
      const subscription_details = {
        items: [{ id: item.id, price }],
        proration_date,
        proration_behavior: "always_invoice" as const,
      };
      const preview = await stripe.invoices.createPreview({
        customer: idOf(customer),
        subscription: id,
        subscription_details,
      });
      return Math.min(...preview.lines.data.map((line) => line.amount));
    };
    const coupon = await stripe.coupons.create({ amount_off: 2000, currency: "usd", duration: "once" });
    const discounted = await world.subscribe("price_metrics_team", { discounts: [{ coupon: coupon.id }] });
    assert.equal(await creditOn(discounted, "price_metrics_pro"), -900 / 2);

    const { id, items } = await world.subscribe("price_metrics_pro");
    const upgrade = {
      items: [{ id: items.data[0].id, price: "price_metrics_team" }],
      proration_behavior: "none" as const,
    };
    assert.equal(await creditOn(await stripe.subscriptions.update(id, upgrade), "price_metrics_pro"), -900 / 2);
  },

  async "what is pending when a subscription ends is still billed"(world) {
    const { stripe } = world;
    const upgraded = await world.subscribe("price_metrics_pro");
    const [item] = upgraded.items.data;
    await stripe.subscriptions.update(upgraded.id, {
      items: [{ id: item.id, price: "price_metrics_team" }],
      proration_date: item.current_period_start,
      cancel_at_period_end: true,
    });
    await world.moveClockTo(periodEnd(upgraded) + 2 * hour);
    assert.equal((await world.latestInvoice(upgraded.id)).amount_paid, 2900 - 900);

    const { id, customer } = await world.subscribe("price_s1_transcriptions");
    await stripe.billing.meterEvents.create({
      event_name: "transcriptions",
      payload: { stripe_customer_id: idOf(customer), value: "1000" },
    });
    await stripe.subscriptions.cancel(id, { invoice_now: true });
    assert.equal((await world.latestInvoice(id)).total, 500);
  },

  async "a payment is refunded in parts, and never twice"(world) {
    const { stripe } = world;
    const invoice = await world.latestInvoice((await world.subscribe("price_metrics_team")).id);
    const [{ payment }] = (await stripe.invoicePayments.list({ invoice: invoice.id })).data;
    const payment_intent = idOf(payment.payment_intent);

    const refund = await stripe.refunds.create({ payment_intent, amount: 900 });
    const note = await stripe.creditNotes.create({ invoice: invoice.id, amount: 500, refund_amount: 500 });
    assert.partialDeepStrictEqual(note, { type: "post_payment", refunds: [{ amount_refunded: 500 }] });
    assert.equal((await stripe.refunds.create({ payment_intent })).amount, 2900 - 900 - 500);
    await assert.rejects(stripe.refunds.create({ payment_intent }), { code: "charge_already_refunded" });
    await assert.rejects(stripe.creditNotes.create({ invoice: invoice.id, amount: 900, credit_amount: 900 }), {
      param: "amount",
    });
    assert.equal(
      (await stripe.creditNotes.create({ invoice: invoice.id, amount: 900, refunds: [{ refund: refund.id }] })).total,
      900,
    );
    assert.partialDeepStrictEqual(await stripe.charges.retrieve(idOf(refund.charge)), {
      refunded: true,
      amount_refunded: 2900,
    });
    assert.equal((await stripe.invoices.retrieve(invoice.id)).status, "paid");
  },

  async "an invoice is finalized, written off, then paid or voided"(world) {
    const { stripe } = world;
    const customer = await world.customerWith("pm_card_visa");
    const writtenOff = async (lines: number): Promise<string> => {
      for (let line = 0; line < lines; ++line)
        await stripe.invoiceItems.create({ customer, amount: 100, currency: "usd" });
      const { id } = await stripe.invoices.create({ customer, pending_invoice_items_behavior: "include" });
      await assert.rejects(stripe.invoices.voidInvoice(id), /draft/);
      assert.equal((await stripe.invoices.finalizeInvoice(id)).status, "open");
      return (await stripe.invoices.markUncollectible(id)).id;
    };
    const paid = await stripe.invoices.pay(await writtenOff(12));
    assert.partialDeepStrictEqual(paid, { status: "paid", amount_paid: 1200, lines: { has_more: true } });
    assert.equal((await stripe.invoices.listLineItems(paid.id, { limit: 100 })).data.length, 12);
    assert.equal((await stripe.invoices.voidInvoice(await writtenOff(1))).status, "void");
  },

  async "usage is counted once and billed at the renewal"(world) {
    const subscription = await world.subscribe("price_s1_baby_month", {
      items: [{ price: "price_s1_baby_month" }, { price: "price_s1_transcriptions" }],
    });
    const usage = {
      event_name: "transcriptions",
      identifier: subscription.id,
      payload: { stripe_customer_id: idOf(subscription.customer), value: "300" },
    };
    await world.stripe.billing.meterEvents.create(usage);
    await assert.rejects(world.stripe.billing.meterEvents.create(usage), /already exists/);
    await world.moveClockTo(periodEnd(subscription) + 2 * hour);
    // Half a cent each.
    assert.equal((await world.latestInvoice(subscription.id)).amount_paid, 900 + 150);
  },

  async "a one-time checkout is paid once, or expires"(world) {
    const { stripe } = world;
    const customer = (await stripe.customers.create()).id;
    const order = { mode: "payment" as const, customer, line_items: [{ price: "price_notes_pages", quantity: 3 }] };
    const paid = await stripe.checkout.sessions.create(order);
    await press(paid.url, "pay");
    await press(paid.url, "pay");
    assert.deepEqual(
      (await stripe.charges.list({ customer })).data.map((charge) => charge.amount),
      [300],
    );

    const left = await stripe.checkout.sessions.create(order);
    await world.moveClockTo(left.created + day);
    assert.equal((await press(left.url, "pay")).status, 410);
    assert.deepEqual(await world.webhooksAbout(left.id), ["checkout.session.expired"]);
  },
};
