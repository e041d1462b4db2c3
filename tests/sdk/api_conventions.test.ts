import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { get } from "node:https";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { Validator } from "@seriousme/openapi-schema-validator";
import { document } from "./support/openapi.ts";
import { admin, exampleApps, nobody, Server, serverOf, user, type Answer, type Caller } from "./support/server.ts";
import { addressOf, press, until } from "./support/world.ts";

const timeout = 90_000;

test("the OpenAPI document is valid, and is what the server gives", { timeout }, async (context) => {
  assert.deepEqual(await new Validator().validate(structuredClone(document)), { valid: true });
  assert.equal((await new Validator().validate({ ...structuredClone(document), info: {} })).valid, false);
  const server = await Server.start(context);
  assert.deepEqual(await server.ok(nobody, "GET /openapi.json"), document);
  await server.ok(nobody, "GET /healthz");
  assert.equal(
    await server.refusal(nobody, "GET /healthz", undefined, { "x-api-version": "2020-01-01" }),
    "400 INVALID_ARGUMENT",
  );
  assert.equal(await server.refusal(admin, "POST /admin/apps"), "404 NOT_FOUND");
  assert.equal(
    await server.refusal(user("scout", "me"), "POST /apps/scout/checkout", JSON.parse("[".repeat(70) + "]".repeat(70))),
    "400 INVALID_ARGUMENT",
  );
});

test("an idempotency key gets its first reply, also after a restart", { timeout }, async (context) => {
  const server = await Server.start(context);
  const buy = (caller: Caller, plan = "desk", key = "one"): Promise<Answer> =>
    server.ask(caller, "POST /apps/scout/checkout", { plan }, { "idempotency-key": key });
  const token = (): Promise<Answer> =>
    server.ask(serverOf("scout"), "POST /apps/scout/token", { user_id: "me" }, { "idempotency-key": "one" });
  const me = user("scout", "me");
  const [first, firstToken] = [await buy(me), await token()];
  await server.kill();
  await setTimeout(1100); // a new token would differ
  await server.serve();
  assert.deepEqual([(await buy(me)).text, (await token()).text], [first.text, firstToken.text]);
  assert.equal((await buy(me, "analyst")).status, 409);
  assert.notEqual((await buy(user("scout", "other"))).json.session_id, first.json.session_id);
  for (const file of process.env.TEST_DATABASE ? ["workspace.json"] : ["billhook.sqlite", "billhook.sqlite-wal"])
    assert.ok(!readFileSync(join(server.workspace, file)).includes(firstToken.json.token));

  // While the first runs the key is taken. Neither a crash nor a failure uses it up.
  let isRunning = false;
  server.world.meddle = (path) => new Promise(() => (isRunning ||= path !== "/v1/account"));
  const crashed = buy(me, "desk", "two").catch(() => "crashed");
  await until(() => isRunning);
  assert.equal((await buy(me, "desk", "two")).status, 409);
  await server.kill();
  assert.equal(await crashed, "crashed");
  server.world.meddle = async () => "fail";
  await server.serve();
  assert.equal((await buy(me, "desk", "two")).status, 502);
  server.world.meddle = async () => "pass";
  assert.equal((await buy(me, "desk", "two")).status, 200);
});

test("neither a stranger nor one user can use up an app's rate", { timeout }, async (context) => {
  // So low that no token comes back while this runs.
  const server = await Server.start(context, {
    apps: { notes: { rate_limit_per_minute: 3, read_limit_per_minute: 2 } },
  });
  const sync = async (caller: Caller): Promise<number> =>
    (await server.ask(caller, "POST /apps/notes/customers/sync?user_id=me")).status;
  const me = user("notes", "me");
  for (let i = 0; i < 5; ++i) {
    await sync(nobody);
    await server.ask(me, "POST /apps/notes/checkout", { plan: "none" });
    await server.ok(nobody, "GET /public/apps/notes/features");
  }
  assert.deepEqual(
    [
      await sync(me),
      await sync(me),
      await sync(serverOf("notes")),
      await sync(serverOf("notes")),
      await sync(serverOf("notes")),
    ],
    [200, 429, 200, 200, 429],
  );
  await server.ok(user("scout", "me"), "POST /apps/scout/customers/sync");

  await server.ok(me, "GET /apps/notes/entitlements");
  await server.ok(me, "GET /api/stripe/status");
  const { json, headers } = await server.ask(me, "GET /apps/notes/subscription");
  assert.equal(json.error.code, "RATE_LIMITED");
  assert.ok(Number(headers.get("retry-after")) >= 1 && Number(headers.get("retry-after")) <= 30);
});

test("public routes may be cached, and change at once", { timeout }, async (context) => {
  const server = await Server.start(context);
  const pricing = (etag = ""): Promise<Answer> =>
    server.ask(nobody, "GET /public/apps/trips/pricing", undefined, { "if-none-match": etag });
  let etag = "";
  const changes = [
    async (): Promise<unknown> => undefined,
    (): Promise<unknown> => server.world.stripe.prices.update("price_trips_annual", { active: false }),
    (): Promise<unknown> => server.world.stripe.products.update("prod_trips", { description: "New" }),
    (): Promise<unknown> => server.ok(user("trips", "me"), "POST /apps/trips/checkout", { plan: "early_adopter" }),
    (): Promise<unknown> =>
      server.cli("apps", "apply", server.write("apps.json", exampleApps({ trips: { plans: [] } }))),
  ];
  for (const change of changes) {
    await change();
    await server.settled();
    const { status, headers } = await pricing(etag);
    assert.deepEqual([status, headers.get("cache-control")], [200, "public, max-age=300, stale-while-revalidate=3600"]);
    etag = headers.get("etag") ?? "";
    assert.equal((await pricing(etag)).status, 304);
  }
  assert.equal(
    (await server.ask(user("trips", "me"), "GET /api/stripe/status")).headers.get("cache-control"),
    "no-store",
  );
});

test("CORS is for the app's own origins", { timeout }, async (context) => {
  const server = await Server.start(context, {
    variables: { APP_ORIGINS: "http://localhost:3000, https://all.example" },
  });
  const allowed = async (caller: Caller, route: string, origin: string): Promise<boolean> =>
    (await server.ask(caller, route, undefined, { origin })).headers.get("access-control-allow-origin") === origin;
  for (const route of ["OPTIONS /apps/scout/checkout", "GET /public/apps/scout/pricing", "GET /api/stripe/status"]) {
    const origins = ["https://scout.example", "https://all.example", "https://notes.example", "http://scout.example"];
    assert.deepEqual(
      await Promise.all(origins.map((origin) => allowed(user("scout", "me"), route, origin))),
      [true, true, false, false],
      route,
    );
  }
  assert.ok(await allowed(user("scout", "me", { exp: 1 }), "GET /api/stripe/status", "https://scout.example"));
});

test("the log and the metrics tell what happened, and raise the alert at 2%", { timeout }, async (context) => {
  const server = await Server.start(context);
  const me = user("scout", "me@example.com", { email: "me@example.com" });
  await press((await server.ok(me, "POST /api/stripe/checkout", { tier: "desk" })).url, "pay");
  const unlisted = await server.world.stripe.prices.create({
    product: "prod_desk",
    currency: "usd",
    unit_amount: 1,
    recurring: { interval: "month" },
  });
  await server.world.subscribe(unlisted.id, { metadata: { app_id: "scout" } });
  await server.settled();
  const metric = async (series: string): Promise<number> =>
    Number(
      (await server.ask(admin, "GET /metrics")).text
        .split("\n")
        .find((line) => line.startsWith(`billhook_${series} `))
        ?.split(" ")[1],
    );
  const deliveries = async (count: number): Promise<void> => {
    while ((await metric("webhook_latency_seconds_count")) < count) {
      await server.world.stripe.customers.create();
      await server.settled();
    }
  };
  await until(async () => (await metric('unknown_prices{app="scout"}')) === 1);
  assert.deepEqual(
    [await metric('checkouts_started_total{app="scout"}'), await metric('checkouts_completed_total{app="scout"}')],
    [1, 1],
  );

  await deliveries(49);
  const { json } = await server.ask(nobody, "POST /stripe/webhook", {});
  assert.deepEqual(
    [await metric("webhook_signature_failures_total"), await metric('alert{source="webhooks"}')],
    [1, 1],
  );
  await until(() => server.log.includes('"state":"raised"'));
  await deliveries(51);
  assert.equal(await metric('alert{source="webhooks"}'), 0);
  server.world.meddle = async () => "fail";
  await server.ask(me, "POST /api/stripe/portal");
  assert.deepEqual(
    [await metric('alert{source="stripe_calls"}'), await metric('http_responses_total{app="scout",status="5xx"}')],
    [1, 1],
  );

  const lines = server.log
    .split("\n")
    .filter((line) => line.startsWith('{"'))
    .map((line) => JSON.parse(line));
  assert.equal(lines.filter((line) => line.request_id === json.error.request_id).length, 1);
  assert.partialDeepStrictEqual(lines, [
    { path: "/api/stripe/checkout", app_id: "scout", user_id: "[email]", status: 200 },
  ]);
  assert.doesNotMatch(server.log, /me@|sk_test|whsec|secret of|\beyJ/);
});

test("with a certificate it speaks TLS, and sends HSTS", { timeout }, async (context) => {
  const server = await Server.start(context);
  const [cert, key, otherKey] = ["cert.pem", "key.pem", "other.pem"].map((name) => server.write(name, ""));
  for (const out of [otherKey, key]) {
    const subject = ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"];
    execFileSync(
      "openssl",
      [
        "req",
        "-x509",
        "-newkey",
        "ec",
        "-pkeyopt",
        "ec_paramgen_curve:P-256",
        "-nodes",
        ...subject,
        "-keyout",
        out,
        "-out",
        cert,
      ],
      { stdio: "ignore" },
    );
  }
  assert.deepEqual(
    await once(server.startCli("serve", "--port", "0", "--tls-cert", cert, "--tls-key", otherKey), "exit"),
    [1, null],
  );

  const secure = server.startCli("serve", "--port", "0", "--tls-cert", cert, "--tls-key", key);
  context.after(() => secure.kill());
  const url = await addressOf(secure);
  const answerTo = async (headers: Record<string, string>): Promise<IncomingMessage> =>
    (await once(get(`${url}/openapi.json`, { ca: readFileSync(cert), headers }), "response"))[0].resume();
  assert.partialDeepStrictEqual((await answerTo({})).headers, { "strict-transport-security": "max-age=31536000" });
  assert.equal((await answerTo({ "x-long": "x".repeat(40_000) })).statusCode, 431);
  await assert.rejects(fetch(`${url.replace("https", "http")}/healthz`));
  assert.equal((await server.ask(nobody, "GET /healthz")).headers.get("strict-transport-security"), null);
});
