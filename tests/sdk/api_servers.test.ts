import assert from "node:assert/strict";
import { test } from "node:test";
import { listen } from "./support/loopback.ts";
import { admin, now, Server, serverOf, user } from "./support/server.ts";
import { day, until } from "./support/world.ts";

const timeout = 120_000;

test("two servers act once on an idempotency key, and send each usage report once", { timeout }, async (context) => {
  const server = await Server.start(context);
  const other = await server.another();
  const customer = (await server.ok(user("saas1", "me"), "POST /apps/saas1/customers/sync")).stripe_customer_id;
  // Each key goes to both servers at once, and twice to each.
  const answers = await server.byTurns(other, 40, (i) =>
    server.ask(
      serverOf("saas1"),
      "POST /apps/saas1/usage/report",
      { user_id: "me", meter_key: "transcriptions", quantity: 1 },
      { "idempotency-key": `key ${Math.floor(i / 4)}` },
    ),
  );
  assert.ok(answers.every(({ status }) => status === 200 || status === 409));
  assert.equal(new Set(answers.filter(({ status }) => status === 200).map(({ json }) => json.event_id)).size, 10);

  await until(async () => (await server.ask(admin, "GET /metrics")).text.includes("billhook_usage_waiting 0"));
  assert.equal(server.world.exchanges.filter(({ path }) => path.endsWith("/meter_events")).length, 10);
  const { meters } = server.world.stripe.billing;
  const [meter] = (await meters.list()).data;
  const sums = await meters.listEventSummaries(meter.id, { customer, start_time: 0, end_time: now() + 99 * day });
  assert.equal(sums.data[0].aggregated_value, 10);
});

test("two servers forward each event once, in the order it came", { timeout }, async (context) => {
  const server = await Server.start(context);
  await server.another();
  const forwarded: string[] = [];
  const handler = await listen(async (_request, body, response) => {
    forwarded.push(JSON.parse(body).id);
    response.end();
  });
  context.after(handler.close);
  await server.cli("forward", "add", handler.url);
  const before = server.world.webhooks.length;
  for (let i = 0; i < 5; ++i) await server.world.subscribe("price_metrics_pro");
  await server.settled();
  const sent = server.world.webhooks.slice(before).map(({ id }) => id);
  await until(() => forwarded.includes(sent[sent.length - 1]));
  assert.deepEqual(forwarded, sent);
});

// On SQLite each program counts for itself.
if (process.env.TEST_DATABASE) {
  test("two servers share an app's rate limit, and a user's", { timeout }, async (context) => {
    const server = await Server.start(context, {
      apps: { notes: { read_limit_per_minute: 3 }, scout: { rate_limit_per_minute: 6 } },
    });
    const other = await server.another();
    const passed = async (request: Parameters<Server["byTurns"]>[2]): Promise<number> =>
      (await server.byTurns(other, 12, request)).filter(({ status }) => status === 200).length;
    assert.equal(await passed(() => server.ask(serverOf("notes"), "GET /apps/notes/entitlements?user_id=me")), 3);
    assert.equal(await passed(() => server.ask(user("scout", "me"), "POST /apps/scout/customers/sync")), 2);
  });
}
