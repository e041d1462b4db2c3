import assert from "node:assert/strict";
import Stripe from "stripe";
import { day, idOf, nextUrl, present, press, type Story, type World } from "../support/world.ts";

function pay(
  { stripe }: World,
  payment_method: string,
  more: Partial<Stripe.PaymentIntentCreateParams> = {},
): Promise<Stripe.PaymentIntent> {
  return stripe.paymentIntents.create({ amount: 10000, currency: "usd", confirm: true, payment_method, ...more });
}

async function bookingOf({ stripe }: World, intent: Stripe.PaymentIntent): Promise<Stripe.BalanceTransaction> {
  return stripe.balanceTransactions.retrieve(
    idOf((await stripe.charges.retrieve(idOf(intent.latest_charge))).balance_transaction),
  );
}

export const paymentStories: Record<string, Story> = {
  async "test cards pay or are declined, and charges say with which card and why"(world) {
    const { stripe } = world;
    const token = await stripe.tokens.create({
      card: { number: "5555555555554444", exp_month: "3", exp_year: "2040", cvc: "123" },
    });
    const method = await stripe.paymentMethods.create({ type: "card", card: { token: token.id } });
    await assert.rejects(stripe.paymentMethods.create({ type: "card", card: { token: token.id } }), {
      code: "token_already_used",
    });
    const charge = await stripe.charges.retrieve(idOf((await pay(world, method.id)).latest_charge));
    assert.partialDeepStrictEqual(charge.payment_method_details?.card, {
      brand: "mastercard",
      last4: "4444",
      exp_month: 3,
      exp_year: 2040,
    });
    assert.match(present(charge.receipt_number), /^\d{4}-\d{4}$/);

    await assert.rejects(
      pay(world, "pm_card_visa_chargeDeclinedInsufficientFunds"),
      (error: Stripe.errors.StripeCardError) => {
        assert.partialDeepStrictEqual(error.raw, {
          code: "card_declined",
          decline_code: "insufficient_funds",
          payment_intent: {
            status: "requires_payment_method",
            last_payment_error: { payment_method: { card: { last4: "9995" } } },
          },
        });
        return true;
      },
    );
    assert.partialDeepStrictEqual((await stripe.charges.list()).data[0], {
      status: "failed",
      outcome: { reason: "insufficient_funds" },
    });
    await assert.rejects(pay(world, "pm_card_chargeDeclinedExpiredCard"), { code: "expired_card" });
    await assert.rejects(world.customerWith("pm_card_chargeDeclined"), { code: "card_declined" });
    await assert.rejects(
      stripe.paymentMethods.create({
        type: "card",
        card: { number: "4111111111111112", exp_month: 1, exp_year: 2040 },
      }),
      { code: "incorrect_number" },
    );
  },

  async "an authorization is captured in part, cancelled, or lapses"(world) {
    const { stripe } = world;
    const authorize = async (): Promise<string> => (await pay(world, "pm_card_visa", { capture_method: "manual" })).id;
    const [captured, cancelled, forgotten] = [await authorize(), await authorize(), await authorize()];
    await assert.rejects(stripe.refunds.create({ payment_intent: captured }), /captured/);
    assert.partialDeepStrictEqual(await stripe.paymentIntents.capture(captured, { amount_to_capture: 6000 }), {
      status: "succeeded",
      amount_received: 6000,
    });
    assert.equal((await stripe.refunds.create({ payment_intent: captured })).amount, 6000);
    assert.equal((await stripe.paymentIntents.cancel(cancelled)).status, "canceled");
    await assert.rejects(stripe.paymentIntents.capture(cancelled), { code: "payment_intent_unexpected_state" });
    await world.passDays(7);
    assert.partialDeepStrictEqual(await stripe.paymentIntents.retrieve(forgotten), {
      status: "canceled",
      cancellation_reason: "automatic",
    });
  },

  async "3-D Secure is passed or failed on its page"(world) {
    const { stripe } = world;
    const ask = (): Promise<Stripe.PaymentIntent> =>
      pay(world, "pm_card_authenticationRequired", { return_url: "https://app.example/back?a=1" });
    const [passed, failed] = [await ask(), await ask()];
    const back = new URL(nextUrl(await press(passed.next_action?.redirect_to_url?.url, "pass")));
    assert.partialDeepStrictEqual(Object.fromEntries(back.searchParams), {
      a: "1",
      payment_intent: passed.id,
      redirect_status: "succeeded",
    });
    assert.equal((await stripe.paymentIntents.retrieve(passed.id)).status, "succeeded");
    await press(failed.next_action?.redirect_to_url?.url, "fail");
    assert.partialDeepStrictEqual(await stripe.paymentIntents.retrieve(failed.id), {
      status: "requires_payment_method",
      last_payment_error: { code: "payment_intent_authentication_failure" },
    });
    await assert.rejects(pay(world, "pm_card_authenticationRequired", { off_session: true }), {
      code: "authentication_required",
    });

    // This card needs its holder only until it has been set up.
    const customer = (await stripe.customers.create()).id;
    const setup = await stripe.setupIntents.create({
      customer,
      payment_method: "pm_card_authenticationRequiredOnSetup",
      confirm: true,
      return_url: "https://app.example",
    });
    await press(setup.next_action?.redirect_to_url?.url, "pass");
    const [saved] = (await stripe.customers.listPaymentMethods(customer)).data;
    assert.equal((await pay(world, saved.id, { customer, off_session: true })).status, "succeeded");
    await stripe.paymentMethods.detach(saved.id);
    await assert.rejects(pay(world, saved.id, { customer }), /detached/);
  },

  async "the Payment Element pays a first invoice with its secret, and the card is saved"(world) {
    const { stripe, apiBase } = world;
    const customer = (await stripe.customers.create()).id;
    const asElement = {
      customer,
      payment_behavior: "default_incomplete",
      payment_settings: { save_default_payment_method: "on_subscription" },
    } as const;
    const { id, status, latest_invoice } = await world.subscribe("price_metrics_pro", {
      ...asElement,
      expand: ["latest_invoice.confirmation_secret"],
    });
    assert.equal(status, "incomplete");
    const secret = present((latest_invoice as Stripe.Invoice).confirmation_secret).client_secret;
    const inBrowser = (path: string, client_secret: string): Promise<Response> =>
      fetch(`${apiBase}/v1/${path}`, {
        method: "POST",
        headers: { authorization: "Bearer pk_test_1" },
        body: new URLSearchParams({ client_secret, payment_method: "pm_card_amex" }),
      });
    const confirming = `payment_intents/${secret.split("_secret_")[0]}/confirm`;
    assert.deepEqual(
      [(await inBrowser("customers", secret)).status, (await inBrowser(confirming, "wrong")).status],
      [403, 400],
    );
    assert.equal((await inBrowser(confirming, secret)).status, 200);
    assert.partialDeepStrictEqual(await stripe.subscriptions.retrieve(id, { expand: ["default_payment_method"] }), {
      status: "active",
      default_payment_method: { customer, card: { brand: "amex" } },
    });

    const trial = await world.subscribe("price_notes_monthly", { ...asElement, trial_period_days: 7 });
    await stripe.setupIntents.confirm(idOf(trial.pending_setup_intent), { payment_method: "pm_card_visa" });
    await world.passDays(8);
    assert.equal((await world.latestInvoice(trial.id)).amount_paid, 1200);
  },

  async "a dispute is won, accepted, or lost at its deadline"(world) {
    const { stripe } = world;
    const disputed = async (): Promise<Stripe.Dispute> =>
      (await stripe.disputes.list({ payment_intent: (await pay(world, "pm_card_createDispute")).id })).data[0];
    const [won, accepted, missed] = [await disputed(), await disputed(), await disputed()];
    assert.partialDeepStrictEqual(won, {
      status: "needs_response",
      balance_transactions: [{ amount: -10000, fee: 1500, net: -11500 }],
    });
    await assert.rejects(stripe.refunds.create({ charge: idOf(won.charge) }), { code: "charge_disputed" });
    const decided = await stripe.disputes.update(won.id, { evidence: { uncategorized_text: "winning_evidence" } });
    assert.deepEqual([decided.status, decided.balance_transactions.map(({ net }) => net)], ["won", [-11500, 10000]]);
    assert.equal((await stripe.disputes.close(accepted.id)).status, "lost");
    await world.moveClockTo(present(missed.evidence_details.due_by) - 60);
    assert.equal((await stripe.disputes.retrieve(missed.id)).status, "needs_response");
    await world.passDays(1);
    assert.partialDeepStrictEqual(await stripe.disputes.retrieve(missed.id), {
      status: "lost",
      evidence_details: { past_due: true },
    });
    assert.partialDeepStrictEqual(await world.webhooksAbout(won.id), [
      "charge.dispute.created",
      "charge.dispute.closed",
      "charge.dispute.funds_reinstated",
    ]);
  },

  async "payments reach the balance less their fees, and each payout is the sum of its transactions"(world) {
    const { stripe } = world;
    const home = await bookingOf(world, await pay(world, "pm_card_visa", { amount: 900000 }));
    // 2.9% and 30 cents. A foreign card adds 1.5%, and a conversion 1%.
    assert.partialDeepStrictEqual(home, {
      amount: 900000,
      fee: 26130,
      net: 873870,
      status: "pending",
      exchange_rate: null,
    });
    const abroad = await bookingOf(world, await pay(world, "pm_card_jp", { currency: "jpy" }));
    assert.equal(abroad.amount, Math.round(10000 * present(abroad.exchange_rate)));
    assert.equal(abroad.fee, Math.round(abroad.amount * 0.044) + 30 + Math.round(abroad.amount * 0.01));
    const lost = await stripe.refunds.create({ payment_intent: (await pay(world, "pm_card_refundFail")).id });

    await world.moveClockTo(home.available_on + 3 * day);
    assert.equal((await stripe.refunds.retrieve(lost.id)).status, "failed");
    assert.equal((await stripe.charges.retrieve(idOf(lost.charge))).amount_refunded, 0);
    const paidOut: string[] = [];
    for (const payout of (await stripe.payouts.list({ status: "paid", limit: 5 })).data) {
      const all = await stripe.balanceTransactions.list({ payout: payout.id }).autoPagingToArray({ limit: 9999 });
      const parts = all.filter(({ source }) => source !== payout.id);
      assert.equal(
        parts.reduce((sum, { net }) => sum + net, 0),
        payout.amount,
      );
      paidOut.push(...parts.map(({ id }) => id));
    }
    assert.ok(paidOut.includes(home.id) && paidOut.includes(abroad.id));
    const { available, pending } = await stripe.balance.retrieve();
    const everything = await stripe.balanceTransactions.list({ limit: 100 }).autoPagingToArray({ limit: 9999 });
    assert.equal(
      everything.reduce((sum, { net }) => sum + net, 0),
      available[0].amount + pending[0].amount,
    );
    await assert.rejects(stripe.payouts.create({ amount: 99999999, currency: "usd" }), {
      code: "balance_insufficient",
    });
  },
};
