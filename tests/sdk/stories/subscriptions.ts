import assert from "node:assert/strict";
import { day, hour, idOf, periodEnd, present, press, type Story } from "../support/world.ts";

export const subscriptionStories: Record<string, Story> = {
  async "checkout, renewal, upgrade, failed card, recovery and cancellation"(world) {
    const { stripe } = world;
    const session = await stripe.checkout.sessions.create({
      mode: "subscription",
      customer_email: "a+b@example.com",
      line_items: [{ price: "price_metrics_pro", quantity: 1 }],
      subscription_data: { metadata: { user_id: "u_1" } },
      success_url: "https://app.example/done?id={CHECKOUT_SESSION_ID}",
    });
    assert.match(await (await fetch(present(session.url))).text(), /name=outcome value=pay/);
    assert.match(await (await press(session.url, "decline")).text(), /declined/);
    assert.equal((await stripe.checkout.sessions.retrieve(session.id)).subscription, null);
    assert.equal(
      (await press(session.url, "pay")).headers.get("location"),
      `https://app.example/done?id=${session.id}`,
    );

    const completed = await stripe.checkout.sessions.retrieve(session.id);
    assert.equal(completed.customer_details?.email, "a+b@example.com");
    const id = idOf(completed.subscription);
    let subscription = await stripe.subscriptions.retrieve(id);
    const customer = idOf(subscription.customer);
    assert.partialDeepStrictEqual(subscription, { status: "active", metadata: { user_id: "u_1" } });
    assert.partialDeepStrictEqual(await stripe.customers.retrieve(customer), { email: "a+b@example.com" });

    // A renewal is a draft for an hour.
    await world.moveClockTo(periodEnd(subscription) + 60);
    assert.partialDeepStrictEqual(await world.latestInvoice(id), {
      status: "draft",
      billing_reason: "subscription_cycle",
    });
    await world.moveClockTo(periodEnd(subscription) + 2 * hour);
    assert.partialDeepStrictEqual(await world.latestInvoice(id), { status: "paid", amount_paid: 900 });

    // With a quarter of the period left, $9 to $29 credits 225 and charges 725.
    const [item] = (await stripe.subscriptions.retrieve(id)).items.data;
    const upgrade = {
      items: [{ id: item.id, price: "price_metrics_team" }],
      proration_behavior: "always_invoice",
      proration_date: item.current_period_end - (item.current_period_end - item.current_period_start) / 4,
    } as const;
    const details = { ...upgrade, items: [...upgrade.items] };
    assert.equal((await stripe.invoices.createPreview({ subscription: id, subscription_details: details })).total, 500);
    subscription = await stripe.subscriptions.update(id, details);
    const prorated = await world.latestInvoice(id);
    assert.deepEqual(prorated.lines.data.map((line) => line.amount).sort(), [-225, 725]);
    assert.equal(prorated.amount_paid, 500);

    await stripe.customers.update(customer, {
      invoice_settings: { default_payment_method: "pm_card_chargeCustomerFail" },
    });
    await world.moveClockTo(periodEnd(subscription) + 2 * hour);
    assert.equal(await world.statusOf(id), "past_due");
    const failed = await world.latestInvoice(id);
    await assert.rejects(stripe.invoices.pay(failed.id), { type: "StripeCardError", statusCode: 402 });

    const portal = await stripe.billingPortal.sessions.create({ customer, return_url: "https://app.example" });
    assert.match(await (await fetch(portal.url)).text(), /past_due/);
    await press(portal.url, "pay");
    assert.partialDeepStrictEqual(await world.latestInvoice(id), { status: "paid", amount_paid: 2900 });
    await press(portal.url, "cancel");
    subscription = await stripe.subscriptions.retrieve(id);
    assert.partialDeepStrictEqual(subscription, { status: "active", cancel_at: periodEnd(subscription) });
    await world.moveClockTo(periodEnd(subscription) + day);
    assert.partialDeepStrictEqual(await stripe.subscriptions.retrieve(id), {
      status: "canceled",
      ended_at: periodEnd(subscription),
    });

    const told = await world.webhooksAbout(id);
    assert.deepEqual([told[0], told.at(-1)], ["customer.subscription.created", "customer.subscription.deleted"]);
    assert.deepEqual(await world.webhooksAbout(session.id), ["checkout.session.completed"]);
    assert.partialDeepStrictEqual(await world.webhooksAbout(failed.id), [
      "invoice.created",
      "invoice.finalized",
      "invoice.payment_failed",
      "invoice.paid",
    ]);
  },

  async "a test clock ends a trial, and retries run out"(world) {
    const { stripe } = world;
    const clock = await stripe.testHelpers.testClocks.create({ frozen_time: Math.floor(Date.now() / 1000) });
    const customer = await world.customerWith("pm_card_chargeCustomerFail", { test_clock: clock.id });
    const { id, trial_end } = await world.subscribe("price_trips_monthly", { customer, trial_period_days: 7 });
    assert.equal(await world.statusOf(id), "trialing");
    assert.ok(!(await stripe.customers.list()).data.some((listed) => listed.id === customer));

    await stripe.testHelpers.testClocks.advance(clock.id, { frozen_time: present(trial_end) + 2 * hour });
    assert.equal(await world.statusOf(id), "past_due");
    await stripe.testHelpers.testClocks.advance(clock.id, { frozen_time: present(trial_end) + 16 * day });
    const ended = await stripe.subscriptions.retrieve(id);
    assert.partialDeepStrictEqual(ended, { status: "canceled", cancellation_details: { reason: "payment_failed" } });
    assert.partialDeepStrictEqual(await world.latestInvoice(id), {
      status: "open",
      attempt_count: 4,
      next_payment_attempt: null,
    });

    assert.ok((await world.webhooksAbout(id)).includes("customer.subscription.trial_will_end"));
  },

  async "a first payment that fails expires after 23 hours"(world) {
    const customer = await world.customerWith("pm_card_chargeCustomerFail");
    await assert.rejects(
      world.subscribe("price_notes_monthly", { customer, payment_behavior: "error_if_incomplete" }),
      { code: "card_declined" },
    );
    const { id, created, status } = await world.subscribe("price_notes_monthly", { customer });
    assert.equal(status, "incomplete");
    await world.moveClockTo(created + 23 * hour);
    assert.equal(await world.statusOf(id), "incomplete_expired");
    assert.equal((await world.stripe.subscriptions.list({ customer, status: "all" })).data.length, 1);
  },

  async "pausing stops invoices, and resuming bills at once"(world) {
    const subscription = await world.subscribe("price_notes_monthly");
    const { id } = subscription;
    await world.stripe.subscriptions.pause(id, { bill_for: { unused_time_from: { type: "none" } } });
    await world.moveClockTo(periodEnd(subscription) + day);
    assert.equal((await world.stripe.invoices.list({ subscription: id })).data.length, 1);
    const resumed = await world.stripe.subscriptions.resume(id, { payment_behavior: "resume_on_payment_success" });
    assert.equal(resumed.status, "active");
    assert.partialDeepStrictEqual(await world.latestInvoice(id), {
      billing_reason: "subscription_update",
      amount_paid: 1200,
    });
    assert.partialDeepStrictEqual(await world.webhooksAbout(id), [
      "customer.subscription.paused",
      "customer.subscription.resumed",
    ]);
  },

  async "a schedule downgrades at the period's end"(world) {
    const { stripe } = world;
    const subscription = await world.subscribe("price_desk_monthly");
    const schedule = await stripe.subscriptionSchedules.create({ from_subscription: subscription.id });
    const { start_date, end_date } = schedule.phases[0];
    await stripe.subscriptionSchedules.update(schedule.id, {
      end_behavior: "release",
      phases: [
        { start_date, end_date, items: [{ price: "price_desk_monthly" }] },
        { items: [{ price: "price_analyst_monthly" }], duration: { interval: "month" }, proration_behavior: "none" },
      ],
    });
    await assert.rejects(stripe.subscriptions.update(subscription.id, { cancel_at_period_end: true }), /schedule/);
    await world.moveClockTo(periodEnd(subscription) + 2 * hour);
    assert.equal((await world.latestInvoice(subscription.id)).amount_paid, 1999);
    await stripe.subscriptionSchedules.release(schedule.id);
    assert.partialDeepStrictEqual(await stripe.subscriptions.retrieve(subscription.id), {
      status: "active",
      schedule: null,
    });
  },

  async "a schedule begins a subscription later, with a trial, and releases it at its end"(world) {
    const { stripe } = world;
    const customer = await world.customerWith("pm_card_visa");
    const start_date = (await stripe.customers.create()).created + 5 * day;
    const items = [{ price: "price_metrics_pro" }];
    const { id, phases } = await stripe.subscriptionSchedules.create({
      customer,
      start_date,
      phases: [{ items, trial: true, duration: { interval: "week" } }, { items: [{ ...items[0], quantity: 2 }] }],
    });
    await world.moveClockTo(start_date + day);
    const subscription = idOf((await stripe.subscriptionSchedules.retrieve(id)).subscription);
    assert.equal(await world.statusOf(subscription), "trialing");
    await world.moveClockTo(phases[1].end_date + 2 * hour);
    const paid = (await stripe.invoices.list({ subscription })).data.map((invoice) => invoice.amount_paid);
    assert.deepEqual(paid, [1800, 1800, 0]);
    assert.deepEqual((await world.webhooksAbout(id)).slice(-2), [
      "subscription_schedule.released",
      "subscription_schedule.completed",
    ]);
  },

  async "a phase keeps a discount only if it repeats it"(world) {
    const { stripe } = world;
    const coupon = await stripe.coupons.create({ percent_off: 50, duration: "forever" });
    const subscription = await world.subscribe("price_metrics_pro", { discounts: [{ coupon: coupon.id }] });
    const schedule = await stripe.subscriptionSchedules.create({ from_subscription: subscription.id });
    const { start_date, end_date, discounts } = schedule.phases[0];
    const items = [{ price: "price_metrics_pro" }];
    const kept = { items, discounts: [{ discount: idOf(discounts[0].discount) }] };
    const { phases } = await stripe.subscriptionSchedules.update(schedule.id, {
      phases: [{ ...kept, start_date, end_date }, kept, { items }],
    });
    for (const [phase, paid] of [
      [1, 450],
      [2, 900],
    ]) {
      await world.moveClockTo(phases[phase].start_date + 2 * hour);
      assert.equal((await world.latestInvoice(subscription.id)).amount_paid, paid);
    }
  },

  async "a resumption can wait for its payment, and an invoice that is never paid falls due"(world) {
    const { stripe } = world;
    const { id, customer } = await world.subscribe("price_notes_monthly");
    await stripe.subscriptions.pause(id, { bill_for: { unused_time_from: { type: "none" } } });
    await stripe.customers.update(idOf(customer), {
      invoice_settings: { default_payment_method: "pm_card_chargeCustomerFail" },
    });
    assert.equal(
      (await stripe.subscriptions.resume(id, { payment_behavior: "resume_on_payment_success" })).status,
      "paused",
    );
    await stripe.invoices.pay((await world.latestInvoice(id)).id, { payment_method: "pm_card_visa" });
    assert.equal(await world.statusOf(id), "active");

    const invoiced = await world.subscribe("price_notes_monthly", {
      collection_method: "send_invoice",
      days_until_due: 40,
    });
    await world.moveClockTo(invoiced.created + 41 * day);
    assert.equal(await world.statusOf(invoiced.id), "past_due");
  },

  async "a cancellation can be undone, and deleting the customer ends all"(world) {
    const { id, customer } = await world.subscribe("price_trips_annual");
    assert.notEqual((await world.stripe.subscriptions.update(id, { cancel_at_period_end: true })).cancel_at, null);
    assert.equal((await world.stripe.subscriptions.update(id, { cancel_at_period_end: false })).cancel_at, null);
    await world.stripe.customers.del(idOf(customer));
    assert.equal(await world.statusOf(id), "canceled");
    assert.deepEqual(
      { ...(await world.stripe.customers.retrieve(idOf(customer))) },
      { id: customer, object: "customer", deleted: true },
    );
  },
};
