// Other people's programs, as published, with nothing changed but the address of Stripe's API.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { test } from "node:test";
import { promisify } from "node:util";
import { stripe as stripePlugin } from "@better-auth/stripe";
import type * as Engine from "@supabase/stripe-sync-engine";
import { betterAuth } from "better-auth";
import { memoryAdapter } from "better-auth/adapters/memory";
import type Stripe from "stripe";
import { stories } from "./stories/all.ts";
import { listen } from "./support/loopback.ts";
import { clientOf, newest, releases, type Release } from "./support/releases.ts";
import { key, nextUrl, present, press, until, World } from "./support/world.ts";

function clientFor(world: World, release: Release): Stripe {
  const { hostname: host, port } = new URL(world.apiBase);
  return clientOf(release, key, { host, port, protocol: "http", telemetry: false });
}

function refusalsIn(world: World): string[] {
  return world.exchanges.filter(({ status }) => status >= 400).map(({ path, answer }) => path + JSON.stringify(answer));
}

test("Debian's python3-stripe runs a lifecycle", { timeout: 120_000 }, async (context) => {
  const world = await World.start(context);
  const { stdout } = await promisify(execFile)("/usr/bin/python3", ["python_lifecycle.py"], {
    env: { STRIPE_API_BASE: world.apiBase },
  });
  assert.equal(stdout, "lived\n");
});

test("@better-auth/stripe signs up, checks out, upgrades and cancels", { timeout: 120_000 }, async (context) => {
  const world = await World.start(context);
  const app = await listen(async (request, body, response) => {
    const headers = request.headers as Record<string, string>;
    const answer = await auth.handler(
      new Request(app.url + request.url, { method: request.method, headers, body: body || undefined }),
    );
    response.writeHead(answer.status, [...answer.headers].flat()).end(await answer.text());
  });
  context.after(app.close);
  // The newest release that it supports.
  const stripeClient = clientFor(world, present(releases.find(({ name }) => name === "stripe-22")));
  const { secret } = await stripeClient.webhookEndpoints.create({
    url: `${app.url}/api/auth/stripe/webhook`,
    enabled_events: [
      "checkout.session.completed",
      "customer.subscription.created",
      "customer.subscription.updated",
      "customer.subscription.deleted",
    ],
  });
  const tables: Record<string, Record<string, unknown>[]> = {
    user: [],
    session: [],
    account: [],
    verification: [],
    subscription: [],
  };
  const plans = [
    { name: "pro", priceId: "price_metrics_pro" },
    { name: "team", priceId: "price_metrics_team" },
  ];
  const auth = betterAuth({
    baseURL: app.url,
    secret: "a secret that only this test knows, 0123456789",
    database: memoryAdapter(tables),
    emailAndPassword: { enabled: true },
    telemetry: { enabled: false },
    plugins: [
      stripePlugin({
        stripeClient,
        stripeWebhookSecret: present(secret),
        createCustomerOnSignUp: true,
        subscription: { enabled: true, plans },
      }),
    ],
  });

  let cookie = "";
  const post = async (path: string, body: object): Promise<string> => {
    const headers = { cookie, origin: app.url, "content-type": "application/json" };
    const answer = await fetch(`${app.url}/api/auth/${path}`, { method: "POST", headers, body: JSON.stringify(body) });
    cookie ||= answer.headers.getSetCookie()[0];
    assert.equal(answer.status, 200, await answer.clone().text());
    return ((await answer.json()) as { url: string }).url;
  };
  const becomes = (wanted: Record<string, unknown>): Promise<void> =>
    until(
      () =>
        tables.subscription.length === 1 &&
        Object.entries(wanted).every(([name, value]) => tables.subscription[0][name] === value),
    );

  await post("sign-up/email", { email: "ada@example.com", name: "Ada", password: "a long password" });
  const [customer] = (await world.stripe.customers.list({ email: "ada@example.com" })).data;
  assert.equal(tables.user[0].stripeCustomerId, customer.id);

  const back = nextUrl(
    await press(await post("subscription/upgrade", { plan: "pro", successUrl: "/thanks", cancelUrl: "/" }), "pay"),
  );
  assert.equal(nextUrl(await fetch(back, { headers: { cookie }, redirect: "manual" })), `${app.url}/thanks`);
  await becomes({ plan: "pro", status: "active" });

  const confirming = await post("subscription/upgrade", { plan: "team", returnUrl: "/account" });
  assert.match(await (await fetch(confirming)).text(), /Due today/);
  assert.equal(nextUrl(await press(confirming, "confirm")), `${app.url}/account`);
  await becomes({ plan: "team", status: "active" });

  await press(await post("subscription/cancel", { returnUrl: "/account" }), "cancel");
  await until(() => tables.subscription[0].cancelAt instanceof Date);
  await world.passDays(32);
  await becomes({ plan: "team", status: "canceled" });
  // It falls back on other calls when one is refused, which would hide that.
  assert.deepEqual(refusalsIn(world), []);
});

test("@supabase/stripe-sync-engine backfills everything", { timeout: 300_000 }, async (context) => {
  const world = await World.start(context, ["--customers", "25", "--seed", "1"]);
  for (const name of [
    "a schedule downgrades",
    "3-D Secure is passed",
    "a dispute is won",
    "an invoice is sent",
    "a payment is refunded",
  ])
    await present(Object.entries(stories).find(([title]) => title.startsWith(name)))[1](world);
  world.exchanges.length = 0;

  // Its ES module cannot find its own migrations.
  const { StripeSync, runMigrations } = createRequire(import.meta.url)("@supabase/stripe-sync-engine") as typeof Engine;
  const databaseUrl = present(process.env.TEST_DATABASE);
  const options = {
    stripeSecretKey: key,
    stripeWebhookSecret: "whsec_unused",
    autoExpandLists: true,
    backfillRelatedEntities: true,
  };
  const sync = new StripeSync({ poolConfig: { connectionString: databaseUrl }, ...options });
  context.after(() => sync.postgresClient.pool.end());
  // Its migrations name this role, and stop silently without it.
  await sync.postgresClient.query("create role postgres");
  await runMigrations({ databaseUrl, schema: "stripe" });
  // In the version that its guide names, and then in its default.
  for (const version of ["2020-08-27", newest.version]) {
    sync.stripe = clientFor(world, { ...newest, version });
    await sync.syncBackfill({ object: "all" });
  }
  assert.deepEqual(refusalsIn(world), []);

  const { stripe } = world;
  const lists = {
    products: stripe.products.list(),
    prices: stripe.prices.list(),
    plans: stripe.plans.list(),
    customers: stripe.customers.list(),
    subscriptions: stripe.subscriptions.list({ status: "all" }),
    subscription_schedules: stripe.subscriptionSchedules.list(),
    invoices: stripe.invoices.list(),
    charges: stripe.charges.list(),
    payment_intents: stripe.paymentIntents.list(),
    setup_intents: stripe.setupIntents.list(),
    payment_methods: stripe.paymentMethods.list(),
    credit_notes: stripe.creditNotes.list(),
    disputes: stripe.disputes.list(),
    refunds: stripe.refunds.list(),
    checkout_sessions: stripe.checkout.sessions.list(),
  };
  for (const [table, list] of Object.entries(lists)) {
    const ids = (await list.autoPagingToArray({ limit: 9999 })).map(({ id }) => id);
    const { rows } = await sync.postgresClient.query(`select id from stripe.${table}`);
    assert.ok(ids.length > 0, table);
    assert.deepEqual(rows.map(({ id }: { id: string }) => id).sort(), ids.sort(), table);
  }
});
