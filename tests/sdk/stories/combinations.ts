// Combinations and defaults that Stripe documents, or that its users report, and that its types do not show.
import assert from "node:assert/strict";
import type Stripe from "stripe";
import { listen } from "../support/loopback.ts";
import { hour, idOf, periodEnd, present, press, until, type Story, type World } from "../support/world.ts";

const classic = { billing_mode: { type: "classic" as const } };

async function pausedAfterTrial(
  world: World,
  more: Partial<Stripe.SubscriptionCreateParams> = {},
): Promise<Stripe.Subscription> {
  const customer = (await world.stripe.customers.create()).id;
  const { id } = await world.subscribe("price_metrics_pro", {
    customer,
    trial_period_days: 5,
    trial_settings: { end_behavior: { missing_payment_method: "pause" } },
    ...more,
  });
  const paused = await world.stripe.subscriptions.update(id, { trial_end: "now" });
  await world.useCard(customer, "pm_card_visa");
  return paused;
}

function setting({ stripe }: World, settings: Record<string, unknown>): Promise<unknown> {
  return stripe.rawRequest("POST", "/v1/sandbox/settings", settings);
}

export const combinationStories: Record<string, Story> = {
  async "a new interval takes no proration date, and restarts the period by itself only in classic billing"(world) {
    const { stripe } = world;
    const [flexible, older] = [
      await world.subscribe("price_notes_monthly"),
      await world.subscribe("price_notes_monthly", classic),
    ];
    const yearly = ({ items }: Stripe.Subscription) => ({
      items: [{ id: items.data[0].id, price: "price_notes_yearly" }],
    });
    const both = {
      ...yearly(flexible),
      proration_date: flexible.created,
      billing_cycle_anchor: { type: "now" as const },
    };
    await assert.rejects(stripe.subscriptions.update(flexible.id, both), /proration_date/);
    await assert.rejects(
      stripe.invoices.createPreview({ subscription: flexible.id, subscription_details: both }),
      /proration_date/,
    );
    await world.passDays(10);
    assert.equal(
      (await stripe.subscriptions.update(flexible.id, yearly(flexible))).billing_cycle_anchor,
      flexible.billing_cycle_anchor,
    );
    assert.ok(
      (await stripe.subscriptions.update(older.id, yearly(older))).billing_cycle_anchor >= older.created + 240 * hour,
    );
  },

  async "resuming charges nothing by default, and its invoice is voided after 23 hours"(world) {
    const { stripe } = world;
    const [left, older] = [await pausedAfterTrial(world), await pausedAfterTrial(world, classic)];
    assert.equal((await stripe.subscriptions.resume(left.id)).status, "paused");
    assert.partialDeepStrictEqual(await world.latestInvoice(left.id), { status: "open", attempt_count: 0 });
    await assert.rejects(
      stripe.subscriptions.resume(older.id, { payment_behavior: "resume_on_payment_success" }),
      /flexible/,
    );
    await stripe.invoices.pay(idOf((await stripe.subscriptions.resume(older.id)).latest_invoice));
    await world.passDays(1);
    assert.deepEqual([await world.statusOf(left.id), (await world.latestInvoice(left.id)).status], ["paused", "void"]);
    assert.equal(await world.statusOf(older.id), "active");
  },

  async "pausing is refused in classic billing until it is migrated, and for invoices that are sent"(world) {
    const { stripe } = world;
    const { id } = await world.subscribe("price_metrics_pro", classic);
    await assert.rejects(stripe.subscriptions.pause(id), /flexible/);
    await stripe.subscriptions.migrate(id, { billing_mode: { type: "flexible" } });
    assert.equal((await stripe.subscriptions.pause(id)).status, "paused");
    const sent = await world.subscribe("price_metrics_pro", { collection_method: "send_invoice", days_until_due: 30 });
    await assert.rejects(stripe.subscriptions.pause(sent.id), /charge_automatically/);
  },

  async "with mixed intervals an invoice holds only what is due, and the period's end is the earliest"(world) {
    const { stripe } = world;
    const items = [{ price: "price_notes_yearly" }, { price: "price_metrics_pro" }];
    await assert.rejects(world.subscribe("", { items, ...classic }), /same interval/);
    const { id, items: begun } = await world.subscribe("", { items });
    await world.moveClockTo(begun.data[1].current_period_end + 2 * hour);
    assert.equal((await world.latestInvoice(id)).amount_paid, 900);
    const flagged = await stripe.subscriptions.update(id, { cancel_at_period_end: true });
    assert.equal(flagged.cancel_at, flagged.items.data[1].current_period_end);
    assert.equal(
      (await stripe.subscriptions.update(id, { cancel_at: "max_period_end" })).cancel_at,
      begun.data[0].current_period_end,
    );
    await stripe.subscriptions.cancel(id);
  },

  async "cancelling now drops usage and pending prorations, and so does removing a metered item in classic billing"(
    world,
  ) {
    const { stripe } = world;
    const used = async (more: Partial<Stripe.SubscriptionCreateParams> = {}): Promise<Stripe.Subscription> => {
      const subscription = await world.subscribe("", {
        items: [{ price: "price_s1_baby_month" }, { price: "price_s1_transcriptions" }],
        ...more,
      });
      await stripe.billing.meterEvents.create({
        event_name: "transcriptions",
        payload: { stripe_customer_id: idOf(subscription.customer), value: "400" },
      });
      return subscription;
    };
    const pendingOf = async ({ customer }: Stripe.Subscription): Promise<number[]> =>
      (await stripe.invoiceItems.list({ customer: idOf(customer), pending: true })).data.map(({ amount }) => amount);
    const [cancelled, flexible, older] = [await used(), await used(), await used(classic)];
    await world.passDays(1);
    await stripe.subscriptionItems.update(cancelled.items.data[0].id, { quantity: 2 });
    assert.equal((await pendingOf(cancelled)).length, 2);
    assert.equal((await stripe.subscriptions.cancel(cancelled.id)).latest_invoice, cancelled.latest_invoice);
    for (const { items } of [flexible, older]) await stripe.subscriptionItems.del(items.data[1].id);
    assert.deepEqual([await pendingOf(cancelled), await pendingOf(flexible), await pendingOf(older)], [[], [200], []]);
  },

  async "an update is charged as if the customer were there, unless it says off_session"(world) {
    const { stripe } = world;
    const customer = await world.customerWith("pm_card_authenticationRequiredSetupForOffSession");
    const { id, items } = await world.subscribe("price_metrics_pro", { customer, off_session: true });
    const change = { items: [{ id: items.data[0].id, quantity: 3 }], proration_behavior: "always_invoice" as const };
    const charging = { ...change, payment_behavior: "error_if_incomplete" as const };
    await assert.rejects(stripe.subscriptions.update(id, charging), {
      code: "subscription_payment_intent_requires_action",
    });
    const preview = { subscription: id, subscription_details: { ...change, off_session: true } };
    await assert.rejects(stripe.rawRequest("POST", "/v1/invoices/create_preview", preview), {
      code: "parameter_unknown",
    });
    assert.equal((await stripe.subscriptions.update(id, { ...charging, off_session: true })).status, "active");
  },

  async "the account's automatic tax covers only one-time checkouts, and a session lasts at least half an hour"(world) {
    const { stripe } = world;
    await setting(world, { automatic_tax_by_default: true });
    const once = await stripe.checkout.sessions.create({
      mode: "payment",
      line_items: [{ price: "price_notes_pages", quantity: 1 }],
    });
    const customer = (await stripe.customers.create()).id;
    const order = {
      mode: "subscription" as const,
      customer,
      line_items: [{ price: "price_metrics_pro", quantity: 1 }],
    };
    assert.deepEqual(
      [once.automatic_tax.enabled, (await stripe.checkout.sessions.create(order)).automatic_tax.enabled],
      [true, false],
    );
    await setting(world, { automatic_tax_by_default: false });
    const taxed = { ...order, automatic_tax: { enabled: true } };
    await assert.rejects(stripe.checkout.sessions.create(taxed), /customer_update\[address\]/);
    const session = await stripe.checkout.sessions.create({ ...taxed, customer_update: { address: "auto" } });
    await press(session.url, "pay", { country: "GB" });
    assert.equal((await stripe.checkout.sessions.retrieve(session.id)).amount_total, 1080);
    await assert.rejects(stripe.checkout.sessions.create({ ...order, expires_at: session.created + 1799 }), {
      param: "expires_at",
    });
  },

  async "a debit clears for days with its invoice open, and a first one that fails leaves the subscription active"(
    world,
  ) {
    const by = async (account: string): Promise<string> =>
      (await world.subscribe("price_metrics_pro", { customer: await world.customerWith(account) })).id;
    const [cleared, returned] = [await by("pm_usBankAccount_success"), await by("pm_usBankAccount_insufficientFunds")];
    assert.equal(await world.statusOf(cleared), "active");
    const clearing = await world.stripe.invoices.pay((await world.latestInvoice(cleared)).id);
    assert.partialDeepStrictEqual(clearing, { status: "open", attempt_count: 1 });
    assert.equal((await world.paymentOf(clearing)).status, "processing");
    await world.passDays(3);
    assert.deepEqual(
      [(await world.latestInvoice(cleared)).status, (await world.latestInvoice(returned)).status],
      ["paid", "void"],
    );
    assert.equal(await world.statusOf(returned), "active");
    await world.stripe.subscriptions.cancel(returned);
  },

  async "the status follows the newest invoice that is not void, or by a setting all of them"(world) {
    const { stripe } = world;
    await setting(world, { after_last_retry: "past_due" });
    const [usual, voided, strict] = [
      await world.subscribe("price_metrics_pro"),
      await world.subscribe("price_metrics_pro"),
      await world.subscribe("price_metrics_pro"),
    ];
    for (const { customer } of [usual, voided, strict]) await world.useCard(customer, "pm_card_chargeCustomerFail");
    await world.passDays(63);
    const payNewest = async (id: string): Promise<unknown> =>
      stripe.invoices.pay((await world.latestInvoice(id)).id, { payment_method: "pm_card_visa" });
    await payNewest(usual.id);
    await stripe.invoices.voidInvoice((await world.latestInvoice(voided.id)).id);
    await setting(world, { status_follows: "all_invoices" });
    await payNewest(strict.id);
    await setting(world, { status_follows: "latest_invoice", after_last_retry: "cancel" });
    assert.deepEqual(await Promise.all([usual, voided, strict].map(({ id }) => world.statusOf(id))), [
      "active",
      "past_due",
      "past_due",
    ]);
  },

  async "a paid invoice opens again when its payment is detached, and names a discount that has ended"(world) {
    const { stripe } = world;
    const coupon = await stripe.coupons.create({ percent_off: 10, duration: "repeating", duration_in_months: 1 });
    const { id, latest_invoice } = await world.subscribe("price_metrics_pro", { discounts: [{ coupon: coupon.id }] });
    await world.passDays(32);
    const [discount] = (await stripe.invoices.retrieve(idOf(latest_invoice), { expand: ["discounts"] }))
      .discounts as Stripe.DeletedDiscount[];
    assert.deepEqual([discount.deleted, "end" in discount, discount.subscription], [true, false, id]);
    const payment_intent = (await world.paymentOf(latest_invoice)).id;
    assert.partialDeepStrictEqual(
      await stripe.rawRequest("POST", `/v1/invoices/${idOf(latest_invoice)}/detach_payment`, { payment_intent }),
      {
        status: "open",
        amount_paid: 0,
        amount_remaining: 810,
      },
    );
  },

  async "while an update is scheduled, the portal neither changes nor cancels"(world) {
    const { stripe } = world;
    const subscription = await world.subscribe("price_metrics_team");
    const schedule = await stripe.subscriptionSchedules.create({ from_subscription: subscription.id });
    const current = {
      start_date: schedule.phases[0].start_date,
      end_date: periodEnd(subscription),
      items: [{ price: "price_metrics_team" }],
    };
    await stripe.subscriptionSchedules.update(schedule.id, {
      phases: [current, { items: [{ price: "price_metrics_pro" }] }],
    });
    const { url } = await stripe.billingPortal.sessions.create({ customer: idOf(subscription.customer) });
    assert.doesNotMatch(await (await fetch(url)).text(), /value=(cancel|change)/);
    for (const outcome of ["cancel", "confirm"])
      assert.match(
        await (await press(url, outcome, { subscription: subscription.id, price: "price_notes_monthly" })).text(),
        /role=alert>.*update scheduled/,
      );
  },

  async "a meter event that cannot be counted is accepted, and reported later as a thin event"({ stripe }) {
    const received: Stripe.V2.Core.EventNotification[] = [];
    let secret = "";
    const endpoint = await listen((request, body, response) => {
      received.push(stripe.parseEventNotification(body, String(request.headers["stripe-signature"]), secret));
      response.end();
    });
    try {
      const type = "v1.billing.meter.error_report_triggered";
      const destination = await stripe.v2.core.eventDestinations.create({
        name: "Meters",
        type: "webhook_endpoint",
        event_payload: "thin",
        enabled_events: [type],
        webhook_endpoint: { url: endpoint.url },
        include: ["webhook_endpoint.signing_secret"],
      });
      secret = present(destination.webhook_endpoint?.signing_secret);
      await stripe.billing.meterEvents.create({
        event_name: "transcriptions",
        identifier: "stray",
        payload: { stripe_customer_id: "cus_none", value: "1" },
      });
      await until(() => received.length > 0);
      const errors = [
        { code: "meter_event_customer_not_found", sample_errors: [{ request: { identifier: "stray" } }] },
      ];
      assert.partialDeepStrictEqual(await stripe.v2.core.events.retrieve(received[0].id), {
        type,
        data: { reason: { error_types: errors } },
      });
      await stripe.v2.core.eventDestinations.del(destination.id);
    } finally {
      endpoint.close();
    }
  },

  async "a restricted key may not read its account"({ stripe }) {
    await assert.rejects(stripe.accounts.retrieveCurrent({}, { apiKey: "rk_test_1" }), {
      statusCode: 403,
      message: /rak_accounts_kyc_basic_read/,
    });
    assert.equal((await stripe.accounts.retrieveCurrent({}, { apiKey: "rk_test_all" })).id, "acct_sandbox");
  },
};
