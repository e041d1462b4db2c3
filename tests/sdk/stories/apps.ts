import assert from "node:assert/strict";
import { bearer, nobody, serverOf, user, type Caller, type Json, type Server } from "../support/server.ts";
import { day, idOf, press, until } from "../support/world.ts";

async function pay(server: Server, url: string): Promise<string | null> {
  const paid = await press(url, "pay");
  await server.settled();
  return paid.headers.get("location");
}

async function featuresOf(server: Server, caller: Caller, app: string): Promise<Json> {
  return (await server.ok(caller, `GET /apps/${app}/entitlements`)).features;
}

/** Cancels in the portal, keeps the tier to the period's end, and is then free. */
async function leave(server: Server, caller: Caller, app: string, portalUrl: string): Promise<void> {
  const before = await server.ok(caller, `GET /apps/${app}/subscription`);
  await press(portalUrl, "cancel");
  await server.settled();
  assert.partialDeepStrictEqual(await server.ok(caller, `GET /apps/${app}/subscription`), {
    tier: before.tier,
    cancel_at_period_end: true,
  });
  await server.moveClockPast(before.current_period_end);
  assert.partialDeepStrictEqual(await server.ok(caller, `GET /apps/${app}/subscription`), {
    tier: "free",
    state: "ended",
    status: "canceled",
  });
}

function priceIds(pricing: Json): Record<string, string[]> {
  return Object.fromEntries(
    pricing.plans.map((plan: Json) => [plan.tier, plan.prices.map((price: Json) => price.price_id)]),
  );
}

/** Each goes from pricing through payment to a tier, and through the portal back to free. */
export const appStories: Record<string, (server: Server) => Promise<void>> = {
  async "Scout: a founder code"(server) {
    const pricing = await server.ok(nobody, "GET /public/apps/scout/pricing");
    assert.deepEqual(priceIds(pricing), { analyst: ["price_analyst_monthly"], desk: ["price_desk_monthly"] });
    const ada = bearer(
      (await server.ok(serverOf("scout"), "POST /apps/scout/token", { user_id: "ada", email: "ada+1@example.com" }))
        .token,
    );
    assert.deepEqual(await featuresOf(server, ada, "scout"), { "limits.scans": 5 });

    const { checkout_url, session_id } = await server.ok(ada, "POST /api/stripe/checkout", {
      tier: "desk",
      founder_code: " earlybird ",
    });
    assert.equal(await pay(server, checkout_url), "https://scout.example/scan?upgraded=true");
    const metadata = { user_id: "ada", userId: "ada", app_id: "scout", plan: "desk", tier: "desk", is_founder: "true" };
    assert.partialDeepStrictEqual(
      await server.world.stripe.checkout.sessions.retrieve(session_id, { expand: ["subscription", "customer"] }),
      {
        amount_total: 3499,
        client_reference_id: "ada",
        metadata,
        subscription: { metadata },
        customer: { email: "ada+1@example.com" },
      },
    );
    assert.partialDeepStrictEqual(await server.ok(ada, "GET /api/stripe/status"), {
      tier: "desk",
      is_founder: true,
      subscription_status: "active",
    });
    assert.deepEqual(await featuresOf(server, ada, "scout"), { "limits.scans": 5000, "flags.exports": true });

    await leave(server, ada, "scout", (await server.ok(ada, "POST /api/stripe/portal")).portal_url);
    assert.deepEqual(await featuresOf(server, ada, "scout"), { "limits.scans": 5 });
  },

  async "Metrics: one subscription a user"(server) {
    assert.deepEqual(priceIds(await server.ok(nobody, "GET /public/apps/metrics/pricing")), {
      pro: ["price_metrics_pro"],
      team: ["price_metrics_team"],
    });
    const bo = user("metrics", "bo");
    const abandoned = await server.ok(bo, "POST /api/stripe/checkout", { plan: "pro" });
    const { url, session_id } = await server.ok(bo, "POST /api/stripe/checkout", { plan: "team" });
    assert.equal((await press(abandoned.url, "pay")).status, 410);
    assert.equal(
      await pay(server, url),
      `https://metrics.example/settings?success=true&checkout_session_id=${session_id}`,
    );
    assert.deepEqual(await featuresOf(server, bo, "metrics"), { "limits.events": 1_000_000 });

    const second = await server.ask(bo, "POST /api/stripe/checkout", { plan: "pro" });
    assert.equal(second.status, 409);
    assert.ok(server.world.exchanges.some(({ form }) => form.includes("configuration=bpc_metrics")));
    await leave(server, bo, "metrics", second.json.manageUrl);
    await server.ok(bo, "POST /api/stripe/checkout", { plan: "pro" });
  },

  async "Metrics: with every webhook withheld"(server) {
    const relayTo = server.world.relayTo;
    server.world.relayTo = "";
    const cy = user("metrics", "cy");
    const { url, session_id } = await server.ok(cy, "POST /api/stripe/checkout", { plan: "pro" });
    const reconcile = (): Promise<Json> =>
      server.ok(cy, "POST /api/stripe/reconcile", { checkout_session_id: session_id });
    assert.deepEqual(await reconcile(), { plan: "free", stripeSubscriptionId: null, outcome: "unpaid" });
    await pay(server, url);
    assert.equal((await server.ok(cy, "GET /api/stripe/status")).tier, "free");

    const { subscription } = await server.world.stripe.checkout.sessions.retrieve(session_id);
    assert.equal(
      await server.refusal(user("metrics", "thief"), "POST /api/stripe/reconcile", { checkout_session_id: session_id }),
      "403 UNAUTHORIZED",
    );
    assert.deepEqual(await reconcile(), { plan: "pro", stripeSubscriptionId: subscription, outcome: "paid" });
    assert.deepEqual(await featuresOf(server, cy, "metrics"), { "limits.events": 100_000 });

    await press((await server.ok(cy, "POST /api/stripe/portal")).url, "cancel");
    await server.world.moveClockTo(
      Date.parse((await server.ok(cy, "GET /api/stripe/status")).current_period_end) / 1000 + 60,
    );
    assert.equal((await reconcile()).plan, "free");
    assert.partialDeepStrictEqual(await server.ok(cy, "GET /api/stripe/status"), {
      tier: "free",
      subscription_status: "canceled",
    });
    await server.settled();
    server.world.relayTo = relayTo;
  },

  async "Studio: a catalog from metadata, add-ons and usage"(server) {
    const pricing = await server.ok(nobody, "GET /public/apps/saas1/pricing?interval=month");
    assert.deepEqual(
      pricing.plans.map((plan: Json) => plan.name),
      ["Baby", "Premium Plus", "Pro"],
    );
    assert.deepEqual(priceIds(pricing).premium, [
      "price_s1_premium_month",
      "price_s1_premium_eur",
      "price_s1_premium_jpy",
    ]);
    const app = serverOf("saas1");
    const { stripe_customer_id } = await server.ok(app, "POST /apps/saas1/customers/sync", {
      user_id: 42,
      email: "old@example.com",
    });
    assert.partialDeepStrictEqual(
      await server.ok(app, "POST /apps/saas1/customers/sync", { user_id: "42", email: "new@example.com" }),
      { stripe_customer_id },
    );
    assert.partialDeepStrictEqual(await server.world.stripe.customers.retrieve(stripe_customer_id), {
      email: "new@example.com",
    });

    const di = user("saas1", "42");
    const addons = [{ price_id: pricing.addons[0].prices[0].price_id, quantity: 2 }];
    const { url } = await server.ok(di, "POST /apps/saas1/checkout", {
      price_id: "price_s1_pro_month",
      addons,
      success_url: "https://studio.example/thanks",
    });
    assert.equal(await pay(server, url), "https://studio.example/thanks");
    assert.deepEqual(await featuresOf(server, di, "saas1"), {
      seats: 10 + 2 * 5,
      "limits.max_projects": 50,
      "flags.priority_support": true,
      "flags.sso": true,
      "flags.audit_log": true,
    });
    const subscription = await server.ok(app, "GET /apps/saas1/subscription?user_id=42");
    assert.partialDeepStrictEqual(subscription, {
      tier: "pro",
      product_id: "prod_s1_pro",
      interval: "month",
      quantity: 1,
    });

    const sent = (): number =>
      server.world.exchanges.filter(({ path, fromBillhook }) => fromBillhook && path.endsWith("meter_events")).length;
    await server.ok(app, "POST /apps/saas1/usage/report", {
      user_id: "42",
      meter_key: "transcriptions",
      quantity: 400,
    });
    await until(() => sent() === 1);
    await server.moveClockPast(subscription.current_period_end);
    assert.equal(
      (await server.world.stripe.invoices.list({ customer: stripe_customer_id })).data[0].amount_paid,
      6000 + 2 * 1000 + 400 / 2,
    );
    await leave(server, di, "saas1", (await server.ok(di, "POST /apps/saas1/portal")).url);
  },

  async "Notes: plan ids and packs"(server) {
    assert.deepEqual(priceIds(await server.ok(nobody, "GET /public/apps/notes/pricing?interval=year")), {
      pro: ["price_notes_yearly"],
    });
    const ed = user("notes", "ed");
    await pay(
      server,
      (await server.ok(ed, "POST /api/v1/stripe/create-subscription-checkout", { plan_id: "pro_monthly" }))
        .checkout_url,
    );
    const pack = await server.ok(ed, "POST /api/v1/stripe/create-checkout-session", { quantity: 3 });
    await pay(server, pack.checkout_url);
    const session = await server.world.stripe.checkout.sessions.retrieve(pack.session_id);
    assert.deepEqual(
      [session.amount_total, session.metadata],
      [300, { user_id: "ed", app_id: "notes", pack: "pages", quantity: "3" }],
    );
    assert.deepEqual(await featuresOf(server, ed, "notes"), { "limits.pages": 5000 + 3 * 1000 });

    await leave(server, ed, "notes", (await server.ok(ed, "GET /api/v1/billing/portal")).url);
    assert.deepEqual(await featuresOf(server, ed, "notes"), { "limits.pages": 3000 });
  },

  async "Trips: the first hundred, grace and pause"(server) {
    const early = async (): Promise<Json> =>
      (await server.ok(nobody, "GET /api/v1/billing/prices?app_id=trips")).prices.find(
        (price: Json) => price.id === "price_trips_early",
      );
    const { spotsRemaining } = await early();
    assert.partialDeepStrictEqual(await early(), {
      name: "Early Adopter",
      amount: 1000,
      interval: "year",
      available: true,
    });
    const fay = user("trips", "fay");
    const status = (): Promise<Json> => server.ok(fay, "GET /api/v1/billing/subscription");
    const { url, session_id } = await server.ok(fay, "POST /api/v1/checkout", { priceId: "price_trips_early" });
    assert.equal((await early()).spotsRemaining, spotsRemaining - 1);
    await pay(server, url);
    assert.partialDeepStrictEqual(await status(), {
      subscription_tier: "pro",
      earlyAdopterSpotsRemaining: spotsRemaining - 1,
    });
    const session = await server.world.stripe.checkout.sessions.retrieve(session_id);
    assert.ok(session.allow_promotion_codes && Math.abs(session.expires_at - session.created - 31 * 60) < 30);

    const portal = (await server.ok(fay, "GET /api/v1/billing/portal")).url;
    const renewal = (await status()).subscription_current_period_end;
    await press(portal, "decline");
    await server.moveClockPast(renewal);
    const failedAt = Date.parse(renewal) + 3600 * 1000;
    assert.partialDeepStrictEqual(await status(), {
      subscription_tier: "grace",
      subscription_grace_until: new Date(failedAt + 3 * day * 1000).toISOString().replace(".000", ""),
    });
    assert.deepEqual(await featuresOf(server, fay, "trips"), { "flags.calendar_feed": true });
    await server.moveClockPast(renewal, 4 * day);
    assert.equal((await status()).subscription_tier, "free");

    await press(portal, "pay");
    await server.world.stripe.subscriptions.pause(idOf(session.subscription));
    await server.settled();
    assert.equal((await status()).subscription_tier, "paused");
    assert.equal(
      await server.refusal(fay, "POST /api/v1/checkout", { priceId: "price_trips_monthly" }),
      "409 CONFLICT",
    );
    await server.world.stripe.subscriptions.resume(idOf(session.subscription));
    await server.settled();
    await leave(server, fay, "trips", portal);
  },
};
