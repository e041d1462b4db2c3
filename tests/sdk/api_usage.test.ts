import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { test, type TestContext } from "node:test";
import { admin, now, Server, serverOf, user, type Answer, type Json } from "./support/server.ts";
import { day, until } from "./support/world.ts";

const timeout = 120_000;
const isUsage = (path: string): boolean => path.endsWith("/meter_events");

async function studio(context: TestContext): Promise<{
  server: Server;
  report: (params: object, key?: string) => Promise<Answer>;
  total: () => Promise<number>;
}> {
  const server = await Server.start(context);
  const { stripe } = server.world;
  const customer = (await server.ok(user("saas1", "me"), "POST /apps/saas1/customers/sync")).stripe_customer_id;
  const [meter] = (await stripe.billing.meters.list()).data;
  return {
    server,
    report: (params, key) =>
      server.ask(
        serverOf("saas1"),
        "POST /apps/saas1/usage/report",
        { user_id: "me", meter_key: "transcriptions", ...params },
        key ? { "idempotency-key": key } : {},
      ),
    total: async () =>
      (
        await stripe.billing.meters.listEventSummaries(meter.id, {
          customer,
          start_time: 0,
          end_time: now() + 99 * day,
        })
      ).data[0].aggregated_value,
  };
}

async function nothingWaits(server: Server): Promise<void> {
  await until(async () => (await server.ask(admin, "GET /metrics")).text.includes("billhook_usage_waiting 0"));
}

test("usage reaches Stripe once, across an outage, lost answers and a crash", { timeout }, async (context) => {
  const { server, report, total } = await studio(context);
  server.world.meddle = async () => "fail";
  const first = await report({ quantity: 1 }, "key");
  assert.equal((await report({ quantity: 1 }, "key")).json.event_id, first.json.event_id);
  for (const quantity of [10, 100])
    assert.equal((await report({ quantity, timestamp: new Date().toISOString() })).status, 200);
  await server.kill();

  server.world.meddle = async (path) => (isUsage(path) ? "lose" : "pass");
  await server.serve();
  await until(async () => (await total()) > 0);
  await server.kill();
  server.world.meddle = async () => "pass";
  await server.serve();
  await nothingWaits(server);
  assert.equal(await total(), 111);
  assert.deepEqual(await server.cli("list", "findings"), []);
});

test("what can no longer be sent safely becomes a finding", { timeout }, async (context) => {
  const { server, report, total } = await studio(context);
  server.world.meddle = async (path) => (isUsage(path) ? "lose" : "pass");
  await report({ quantity: 1 });
  await until(async () => (await total()) === 1);

  // These two are never tried, since every other call fails first.
  server.world.meddle = async () => "fail";
  await report({ quantity: 10, timestamp: now() - 34 * day });
  await report({ quantity: 100 });
  await server.kill();
  await server.world.moveClockTo(now() + 2 * day);
  server.world.meddle = async () => "pass";
  await server.serve();
  await nothingWaits(server);

  assert.equal(await total(), 101);
  const findings: Json[] = await server.cli("list", "findings");
  assert.deepEqual(
    findings.map(({ kind, app_id, user_id }) => [kind, app_id, user_id]),
    [
      ["outcome_unknown", "saas1", "me"],
      ["usage_not_sent", "saas1", "me"],
    ],
  );
  assert.match(findings[1].summary, /10 of transcriptions .* 35 days/);

  // Stripe did get the first, and has forgotten its key, which is why only an operator may send it again.
  const again = await server.fix("send-again", findings[0].objects[0]);
  assert.match(again.notes.join(), /billed twice/);
  await until(async () => (await total()) === 102);
  await server.fix("dismiss", findings[1].id);
  assert.deepEqual(await server.cli("list", "findings"), []);
});

test("usage that Stripe would refuse is refused at once", { timeout }, async (context) => {
  const { server, report } = await studio(context);
  const wrong = [
    {},
    { quantity: 0 },
    { quantity: -5 },
    { quantity: "many" },
    { quantity: 1, meter_key: "other" },
    { quantity: 1, timestamp: now() - 36 * day },
    { quantity: 1, timestamp: Date.now() },
  ];
  for (const params of wrong)
    assert.equal((await report(params)).json.error?.code, "INVALID_ARGUMENT", JSON.stringify(params));
  assert.equal((await report({ quantity: 1, user_id: "unknown" })).json.error.code, "FAILED_PRECONDITION");
  await server.ok(user("saas1", "me"), "POST /apps/saas1/usage/report", { meter_key: "transcriptions", quantity: 1 });
});

for (const isDatabaseLost of [false, true])
  test(`usage in a restored backup is billed once, database lost: ${isDatabaseLost}`, { timeout }, async (context) => {
    const { server, report, total } = await studio(context);
    server.world.meddle = async () => "fail";
    await report({ quantity: 25 });
    const backup = `${server.workspace}-backup.sqlite`;
    await server.cli("backup", backup);
    server.world.meddle = async () => "pass";
    await nothingWaits(server);
    await server.kill();

    await server.world.moveClockTo(now() + 2 * day);
    if (isDatabaseLost) rmSync(server.workspace, { recursive: true });
    await server.cli("restore", backup);
    await server.serve();
    await nothingWaits(server);
    assert.equal(await total(), 25);
    const findings: Json[] = await server.cli("list", "findings");
    assert.deepEqual(
      findings.map(({ kind }) => kind),
      isDatabaseLost ? ["outcome_unknown"] : [],
    );
  });

test("usage that no price bills is a finding, and doctor warns of such plans", { timeout }, async (context) => {
  const { server, report } = await studio(context);
  const meters = async (): Promise<Json> =>
    (await server.cli("doctor")).checks.find(({ name }: Json) => name === "meters");
  assert.equal((await meters()).result, "ok");
  const { stripe } = server.world;
  const [customer] = (await stripe.customers.list()).data;
  await stripe.customers.update(customer.id, { invoice_settings: { default_payment_method: "pm_card_visa" } });
  const subscription = await server.world.subscribe("price_s1_baby_year", { customer: customer.id });
  await server.settled();
  assert.deepEqual(await server.cli("list", "findings"), []);

  assert.equal((await report({ quantity: 5 })).status, 200);
  const [finding] = await server.cli("list", "findings");
  assert.deepEqual([finding.kind, finding.objects], ["usage_not_billed", [subscription.id]]);
  await nothingWaits(server); // or the usage could change the amounts after the preview
  await server.fix("add-addon", subscription.id, "--price", "price_s1_transcriptions_year");
  assert.deepEqual(await server.cli("list", "findings"), []);

  await stripe.prices.update("price_s1_transcriptions_eur", { active: false });
  await server.settled();
  const check = await meters();
  assert.equal(check.result, "warning");
  assert.match(check.message, /price_s1_premium_eur/);
});
