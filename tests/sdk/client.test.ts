import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import * as sdk from "../../packaging/sdk/client/src/server.ts";
import { listen } from "./support/loopback.ts";
import { jwt, Server } from "./support/server.ts";
import { idOf, press, until } from "./support/world.ts";

const timeout = 90_000;

function optionsFor(server: Server, appId: string, sub: string): sdk.UserOptions {
  return { baseUrl: server.url, appId, token: jwt({ app_id: appId, sub }) };
}

/** Answers as a proxy in front of Billhook may, and notes when it was asked. */
async function proxy(context: TestContext, status: number, headers: Record<string, string> = {}, body = "<html>") {
  const asked: number[] = [];
  const { url, close } = await listen((_request, _body, response) => {
    asked.push(Date.now());
    response.writeHead(status, headers).end(body);
  });
  context.after(close);
  return { asked, options: { baseUrl: url, appId: "scout" } };
}

test("every call works by token, and by the app's secret", { timeout }, async (context) => {
  const server = await Server.start(context);
  server.world.relayTo = "";
  const app = { baseUrl: `${server.url}/`, appId: "saas1" };
  const secret = { ...app, appSecret: "secret of saas1" };
  const yearly = await sdk.getPricing({ ...app, interval: "year" });
  assert.partialDeepStrictEqual(yearly.plans, [{ tier: "baby", prices: [{ unit_amount: 9000 }] }]);
  assert.equal(yearly.plans.length, 1);
  assert.equal((await sdk.getFeatures(app)).features.pro["limits.max_projects"], 50);

  const { token } = await sdk.createToken({ ...secret, userId: "by token", email: "ada@example.com" });
  for (const user of [{ ...app, token }, sdk.forUser({ ...secret, userId: "Zoë & co+1/?'" })]) {
    const { customer_id } = await sdk.syncCustomer({ ...user, email: "ada@example.com" });
    const checkout = await sdk.createCheckoutSession({
      ...user,
      priceId: "price_s1_premium_month",
      quantity: 2,
      addons: [{ priceId: "price_s1_seats", quantity: 3 }],
      successUrl: "https://studio.example/done?id={CHECKOUT_SESSION_ID}",
      cancelUrl: "https://studio.example/back",
    });
    assert.partialDeepStrictEqual(await server.world.stripe.checkout.sessions.retrieve(checkout.session_id), {
      customer: customer_id,
      amount_total: 2 * 2400 + 3 * 1000,
      cancel_url: "https://studio.example/back",
    });
    const paid = await press(checkout.url, "pay");
    assert.equal(paid.headers.get("location"), `https://studio.example/done?id=${checkout.session_id}`);

    assert.equal((await sdk.getEntitlements(user)).tier, "free");
    assert.equal((await sdk.reconcileCheckout({ ...user, sessionId: checkout.session_id })).plan, "premium");
    assert.partialDeepStrictEqual(await sdk.getSubscription(user), { state: "active", quantity: 2 });
    assert.equal((await sdk.getEntitlements(user)).features["limits.max_projects"], 10);
    assert.match((await sdk.createPortalSession(user)).url, /\/portal\//);
    await assert.rejects(
      sdk.createCheckoutSession({ ...user, priceId: "price_s1_pro_month" }),
      (error) => error instanceof sdk.AlreadySubscribedError && /\/portal\//.test(error.manageUrl ?? ""),
    );

    const usage = { ...user, meterKey: "transcriptions", quantity: 7, timestamp: new Date(), idempotencyKey: "job 1" };
    assert.deepEqual(await sdk.reportUsage(usage), await sdk.reportUsage(usage));
    await assert.rejects(sdk.reportUsage({ ...usage, quantity: 8 }), { code: "CONFLICT" });
  }
});

test("refusals are typed, and are not tried again", { timeout }, async (context) => {
  const server = await Server.start(context);
  let requests = 0;
  const counting: typeof fetch = (...request) => (++requests, fetch(...request));
  const user = { ...optionsFor(server, "scout", "ada"), fetch: counting };
  const refusal = (code: sdk.ErrorCode, status: number) => ({ name: "BillhookError", code, status, requestId: /\w/ });

  await assert.rejects(sdk.createCheckoutSession({ ...user, plan: "gold" }), refusal("INVALID_ARGUMENT", 400));
  await assert.rejects(sdk.createPortalSession(user), refusal("FAILED_PRECONDITION", 400));
  await assert.rejects(
    sdk.createToken({ ...user, appSecret: "guess", userId: "ada" }),
    refusal("UNAUTHENTICATED", 401),
  );
  await assert.rejects(sdk.getSubscription({ ...user, appId: "notes" }), refusal("UNAUTHORIZED", 403));
  await assert.rejects(sdk.getPricing({ ...user, appId: "no such app?" }), refusal("NOT_FOUND", 404));
  assert.equal(requests, 5);

  await assert.rejects(sdk.getSubscription({ ...user, token: "" }), /token is missing/);
  await assert.rejects(sdk.getPricing({ ...user, appId: "" }), /appId is missing/);
  await assert.rejects(sdk.createToken({ ...user, appSecret: "", userId: "ada" }), /appSecret is missing/);
  await assert.rejects(sdk.getPricing({ appId: "scout" }), /Give baseUrl/);
  assert.equal(requests, 5);
});

test("an answer that is lost or late is asked for again, and nothing happens twice", { timeout }, async (context) => {
  const server = await Server.start(context);
  const sessions = async () => (await server.world.stripe.checkout.sessions.list()).data.map(idOf);
  let answers = 0;
  const losingOne: typeof fetch = async (...request) => {
    const response = await fetch(...request);
    if (++answers === 1) throw new TypeError("The connection broke.");
    return response;
  };
  const first = await sdk.createCheckoutSession({ ...optionsFor(server, "notes", "a"), plan: "pro", fetch: losingOne });
  assert.deepEqual([answers, await sessions()], [2, [first.session_id]]);

  // The caller gives up on its first try, which goes on until more tries than it allows have met it.
  const statuses: number[] = [];
  const impatient: typeof fetch = async (url, request) => {
    if (statuses.length === 0) {
      void fetch(url, request);
      await until(() => statuses.length > 0);
      throw new TypeError("The connection broke.");
    }
    const response = await fetch(url, request);
    statuses.push(response.status);
    return response;
  };
  server.world.meddle = async () => {
    statuses[0] = 0;
    await until(() => statuses.filter((status) => status === 409).length >= 3);
    return "pass";
  };
  const slow = { ...optionsFor(server, "notes", "b"), plan: "pro", fetch: impatient };
  const second = await sdk.createCheckoutSession(slow);
  assert.deepEqual(await sessions(), [second.session_id, first.session_id]);
});

test("Billhook's Retry-After is waited for, or thrown if it is too long", { timeout }, async (context) => {
  const server = await Server.start(context, { apps: { notes: { read_limit_per_minute: 30 } } });
  const user = sdk.forUser({ baseUrl: server.url, appId: "notes", appSecret: "secret of notes", userId: "ada" });
  const exhaust = async (): Promise<never> => {
    for (;;) await sdk.getEntitlements({ ...user, maxWaitSeconds: 0 });
  };
  await assert.rejects(
    exhaust(),
    (error) => error instanceof sdk.RateLimitError && Number(error.retryAfterSeconds) >= 1,
  );
  assert.equal((await sdk.getEntitlements({ ...user, maxRetries: 1 })).tier, "free");
});

test("a proxy's answers", { timeout }, async (context) => {
  const busy = await proxy(context, 503, { "Retry-After": "1" });
  await assert.rejects(sdk.getPricing(busy.options), { code: "UNEXPECTED_ANSWER", status: 503 });
  assert.equal(busy.asked.length, 3);
  assert.ok(busy.asked[1] - busy.asked[0] >= 1000);

  const closed = await proxy(context, 429, { "Retry-After": new Date(Date.now() + 3_600_000).toUTCString() });
  await assert.rejects(sdk.getPricing(closed.options), sdk.RateLimitError);
  assert.equal(closed.asked.length, 1);

  const other = await proxy(context, 200, {}, '{"hello": true}');
  const moved = await proxy(context, 307, { Location: other.options.baseUrl });
  await assert.rejects(sdk.getPricing(moved.options), { code: "UNEXPECTED_ANSWER", status: 307 });
  assert.equal(other.asked.length, 0);
  await assert.rejects(sdk.getPricing(other.options), { code: "UNEXPECTED_ANSWER", status: 200 });
});

test("a call ends by its timeout, and by its signal", { timeout }, async (context) => {
  const silent = await listen(() => undefined);
  context.after(silent.close);
  const options = { baseUrl: silent.url, appId: "scout" };
  await assert.rejects(sdk.getPricing({ ...options, timeoutMs: 50 }), { code: "NO_ANSWER", message: /in time/ });

  const waiting = await proxy(context, 429, { "Retry-After": "3600" });
  for (const baseUrl of [silent.url, waiting.options.baseUrl]) {
    const ending = new AbortController();
    const call = sdk.getPricing({ ...options, baseUrl, signal: ending.signal, maxWaitSeconds: 3600 });
    await setTimeout(200);
    ending.abort(new Error("Enough."));
    await assert.rejects(call, /Enough/);
  }
});

test("amounts have Stripe's decimals", () => {
  const shown = (amount: number, currency: string) => sdk.formatAmount(amount, currency, "en-US").replace(/\s/, " ");
  assert.equal(shown(1999, "usd"), "$19.99");
  assert.equal(shown(1990, "USD"), "$19.90");
  assert.equal(shown(-5, "eur"), "-€0.05");
  assert.equal(shown(3500, "jpy"), "¥3,500");
  assert.equal(shown(1250, "kwd"), "KWD 1.250");
  assert.equal(shown(50_000, "isk"), "ISK 500");
  assert.equal(shown(Number.MAX_SAFE_INTEGER, "usd"), "$90,071,992,547,409.91");
});
