import assert from "node:assert/strict";
import { idOf, nextUrl, periodEnd, present, press, type Story } from "../support/world.ts";

const success_url = "https://app.example/done";

export const hostedStories: Record<string, Story> = {
  async "Checkout takes a promotion code and a country, and goes through a decline and 3-D Secure"(world) {
    const { stripe } = world;
    const coupon = await stripe.coupons.create({ percent_off: 50 });
    await stripe.promotionCodes.create({ promotion: { type: "coupon", coupon: coupon.id }, code: "SPRING" });
    const { id, url } = await stripe.checkout.sessions.create({
      mode: "subscription",
      line_items: [
        {
          price_data: {
            currency: "eur",
            unit_amount: 2000,
            product_data: { name: "<b>Pro</b>" },
            recurring: { interval: "month" },
          },
          quantity: 1,
        },
      ],
      allow_promotion_codes: true,
      automatic_tax: { enabled: true },
      success_url,
    });
    const typed = { email: "b@example.com", country: "fr", promotion_code: "spring" };
    assert.match(await (await press(url, "update", typed)).text(), /&lt;b&gt;Pro.*Due today.*€12\.00/s);
    assert.match(await (await press(url, "pay", { ...typed, promotion_code: "autumn" })).text(), /code is invalid/);
    assert.match(
      await (await press(url, "pay", { ...typed, card: "4000 0000 0000 9995" })).text(),
      /insufficient funds/,
    );
    const challenge = async (): Promise<string> =>
      nextUrl(await press(url, "pay", { ...typed, card: "4000002760003184" }));
    assert.match(await (await press(await challenge(), "fail")).text(), /unable to authenticate/);
    assert.equal((await stripe.checkout.sessions.retrieve(id)).subscription, null);

    assert.equal(nextUrl(await press(await challenge(), "pass")), success_url);
    const expand = [
      "invoice",
      "subscription.default_payment_method",
      "customer",
      "total_details.breakdown",
      "line_items.data.taxes",
    ];
    assert.partialDeepStrictEqual(await stripe.checkout.sessions.retrieve(id, { expand }), {
      amount_total: 1200,
      total_details: { amount_discount: 1000, amount_tax: 200, breakdown: { taxes: [{ rate: { country: "FR" } }] } },
      invoice: { amount_paid: 1200 },
      customer: { email: "b@example.com", address: { country: "FR" } },
      subscription: { status: "active", default_payment_method: { card: { last4: "3184" } } },
    });
  },

  async "Checkout saves a card, makes an invoice for one payment, and waits for a bank"(world) {
    const { stripe } = world;
    const customer = (await stripe.customers.create()).id;
    const saving = await stripe.checkout.sessions.create({ mode: "setup", currency: "usd", customer });
    await press(saving.url, "pay", { card: "pm_card_mastercard" });
    assert.partialDeepStrictEqual((await stripe.customers.listPaymentMethods(customer)).data, [
      { card: { brand: "mastercard" } },
    ]);

    const order = { mode: "payment" as const, line_items: [{ price: "price_notes_pages", quantity: 5 }] };
    const invoiced = await stripe.checkout.sessions.create({
      ...order,
      invoice_creation: { enabled: true },
      payment_intent_data: { metadata: { order: "7" } },
    });
    await press(invoiced.url, "pay", { email: "c@example.com" });
    assert.partialDeepStrictEqual(
      await stripe.checkout.sessions.retrieve(invoiced.id, { expand: ["invoice", "payment_intent"] }),
      {
        invoice: { status: "paid", total: 500, customer_email: "c@example.com" },
        payment_intent: { metadata: { order: "7" } },
      },
    );

    const [cleared, returned] = [
      await stripe.checkout.sessions.create(order),
      await stripe.checkout.sessions.create(order),
    ];
    await press(cleared.url, "bank");
    await press(returned.url, "bank_fails");
    await world.passDays(3);
    assert.deepEqual(await world.webhooksAbout(cleared.id), [
      "checkout.session.completed",
      "checkout.session.async_payment_succeeded",
    ]);
    assert.deepEqual(await world.webhooksAbout(returned.id), [
      "checkout.session.completed",
      "checkout.session.async_payment_failed",
    ]);
  },

  async "the portal shows what a change of plan costs, and then charges just that"(world) {
    const { stripe } = world;
    const clock = await stripe.testHelpers.testClocks.create({ frozen_time: Date.UTC(2021, 3, 1) / 1000 });
    const customer = await world.customerWith("pm_card_visa", { test_clock: clock.id });
    const { id } = await world.subscribe("price_metrics_pro", { customer });
    await stripe.testHelpers.testClocks.advance(clock.id, { frozen_time: Date.UTC(2021, 3, 16) / 1000 });
    const { url } = await stripe.billingPortal.sessions.create({ customer });
    const choice = { subscription: id, price: "price_metrics_team" };
    // Half of April, from $9 to $29.
    assert.match(await (await press(url, "change", choice)).text(), /Due today<\/span><span>\$10\.00/);
    assert.equal((await world.latestInvoice(id)).total, 900);
    await press(url, "confirm", choice);
    assert.equal((await world.latestInvoice(id)).amount_paid, 1000);
  },

  async "a portal configuration limits the customer, and a flow leads to one task"(world) {
    const { stripe } = world;
    const subscription = await world.subscribe("price_metrics_pro");
    const customer = idOf(subscription.customer);
    const team = await stripe.prices.retrieve("price_metrics_team");
    const { id: configuration } = await stripe.billingPortal.configurations.create({
      features: {
        subscription_update: {
          enabled: true,
          default_allowed_updates: ["price"],
          products: [{ product: idOf(team.product), prices: [team.id] }],
        },
      },
    });
    const confirming = (price: string) =>
      stripe.billingPortal.sessions.create({
        customer,
        configuration,
        flow_data: {
          type: "subscription_update_confirm",
          subscription_update_confirm: {
            subscription: subscription.id,
            items: [{ id: subscription.items.data[0].id, price }],
          },
          after_completion: { type: "redirect", redirect: { return_url: success_url } },
        },
      });
    await assert.rejects(confirming("price_notes_monthly"), /portal configuration/);
    const { url } = await confirming(team.id);
    assert.equal(nextUrl(await press(url, "confirm")), success_url);
    assert.equal((await stripe.subscriptions.retrieve(subscription.id)).items.data[0].price.id, team.id);
    assert.match(await (await press(url, "cancel")).text(), /subscription_cancel is disabled/);

    const flow_data = { type: "subscription_cancel" as const, subscription_cancel: { subscription: subscription.id } };
    const cancelling = await stripe.billingPortal.sessions.create({ customer, flow_data });
    assert.doesNotMatch(await (await fetch(present(cancelling.url))).text(), /Change plan/);
    await press(cancelling.url, "cancel");
    assert.partialDeepStrictEqual(await stripe.subscriptions.retrieve(subscription.id), {
      cancel_at: periodEnd(subscription),
      cancel_at_period_end: false,
    });
    await assert.rejects(stripe.billingPortal.sessions.create({ customer, flow_data }), /already set to be canceled/);
  },
};
