import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test, type TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import Stripe from "stripe";
import { Checked, finish, secret, statusAt, type Report } from "./support/checked.ts";
import { listen } from "./support/loopback.ts";
import { day, present, World } from "./support/world.ts";

function sequenceIn(report: Report, name: string): string[] {
  const { sequence } = present(report.checks.find((check) => check.name === name));
  return sequence.map(({ type, gist }) => `${type.replace("customer.subscription.", "")}: ${gist}`);
}

test("the careful handler passes, with no sandbox running and no account", async (t) => {
  const checked = await Checked.start(t);
  const app = await checked.example(t, "careful.ts");
  const junit = join(checked.folder, "report.xml");
  const report = await checked.check(app, ...statusAt(app), "--junit", junit);
  assert.deepEqual(report.failures, {});
  assert.equal(report.status, 0);
  // Five of signatures, the unknown type, and each of 14 scenarios in order and out of it.
  assert.equal(report.checks.filter(({ result }) => result === "passed").length, 34);
  assert.match(readFileSync(junit, "utf8"), /tests="34" failures="0"/);
});

test("the trusting handler fails on order, on the resubscription and on the unknown price", async (t) => {
  const checked = await Checked.start(t);
  const app = await checked.example(t, "trusting.ts");
  const junit = join(checked.folder, "report.xml");
  const report = await checked.check(app, ...statusAt(app), "--wait", "0", "--junit", junit);
  assert.equal(report.status, 3);

  const inOrder = Object.entries(report.failures).filter(([name]) => !name.endsWith("/bad-order"));
  assert.deepEqual(inOrder, [
    ["resubscribe/in-order", "resubscription"],
    ["unknown-price/in-order", "unknown_price"],
  ]);
  for (const scenario of ["sign-up", "upgrade", "downgrade", "failed-renewal-cancellation", "deleted-customer"])
    assert.equal(report.failures[`${scenario}/bad-order`], "order", scenario);

  const price = "price_analyst_monthly";
  assert.deepEqual(sequenceIn(report, "sign-up/bad-order"), [
    `updated: active, ${price}`,
    `created: incomplete, ${price}`,
  ]);
  assert.deepEqual(sequenceIn(report, "resubscribe/in-order"), [
    `updated: subscription 2, active, ${price}`,
    `deleted: subscription 1, canceled, ${price}`,
  ]);
  assert.deepEqual(sequenceIn(report, "unknown-price/in-order"), [
    `updated: active, ${price}`,
    "updated: active, an unknown price",
  ]);
  assert.match(readFileSync(junit, "utf8"), /<failure message="The app says free[^"]*" type="resubscription">/);

  const failure = present(report.checks.find(({ name }) => name === "upgrade/bad-order"));
  assert.partialDeepStrictEqual(failure, { believed: "analyst", right: "desk" });
  const PATH = `${dirname(process.env.BILLHOOK_CLI ?? "../../build/release/bin/.")}:${process.env.PATH}`;
  const env = { ...checked.variables, STRIPE_API_BASE: checked.apiBase, PATH };
  const again = await finish(spawn("sh", ["-c", `${failure.command} --json`], { env }));
  assert.equal(again.status, 3);
  assert.deepEqual(JSON.parse(again.output).checks.at(-1), failure);
});

test("the linked users table serves as well, and a running sandbox is left as it was", async (t) => {
  const world = await World.start(t);
  const checked = await Checked.start(t, world.apiBase);
  const app = await checked.example(t, "trusting.ts");
  assert.equal((await checked.check(app)).status, 1);
  await checked.cli("users", "link", join(checked.folder, "users.db"), "--app", "scout");

  const port = ["--sandbox-port", new URL(world.apiBase).port];
  const report = await checked.check(app, ...port, "--only", "resubscribe", "--only", "refund", "--weather", "calm");
  assert.deepEqual(report.failures, { "resubscribe/in-order": "resubscription" });
  assert.deepEqual((await world.stripe.customers.list()).data, []);
  const { created } = await world.stripe.customers.create();
  assert.ok(created < Date.now() / 1000 + day);
});

interface Quirks {
  /** Gives the status to answer with, if not 200. */
  handle: (event: Stripe.Event, tiers: Map<string, string>) => Promise<number | undefined> | number | undefined;
  secret?: string | null;
}

/** An app of one paid tier, with a handler that has the given faults. */
async function quirky(t: TestContext, quirks: Quirks, ...args: string[]): Promise<Report> {
  const tiers = new Map<string, string>();
  const app = await listen(async (request, body, response) => {
    const [, route, user] = present(request.url).split("/");
    if (route === "users") tiers.set(JSON.parse(body).user_id, "free");
    if (route === "status") response.statusCode = tiers.has(user) ? 200 : 404;
    if (route === "webhook") {
      try {
        const signature = request.headers["stripe-signature"] ?? "";
        const event =
          quirks.secret === null
            ? JSON.parse(body)
            : Stripe.webhooks.constructEvent(body, signature, quirks.secret ?? secret);
        response.statusCode = (await quirks.handle(event, tiers)) ?? 200;
      } catch {
        response.statusCode = 400;
      }
    }
    response.end(JSON.stringify({ users: [{ plan: tiers.get(user) }] }));
  });
  t.after(app.close);
  const options = args.map((arg) => arg.replace("APP", app.url));
  return (await Checked.start(t)).check(app.url, ...statusAt(app.url), "--status-path", "$.users[0].plan", ...options);
}

function buyerIn(event: Stripe.Event): string | undefined {
  return event.type === "checkout.session.completed" ? present(event.data.object.client_reference_id) : undefined;
}

function grantAtCheckout(event: Stripe.Event, tiers: Map<string, string>): undefined {
  const buyer = buyerIn(event);
  if (buyer) tiers.set(buyer, "Analyst");
}

test("a handler that checks no signature, or refuses new types, fails", async (t) => {
  const handle: Quirks["handle"] = (event, tiers) =>
    event.type.startsWith("billhook.") ? 400 : grantAtCheckout(event, tiers);
  const report = await quirky(t, { handle, secret: null }, "--only", "signature", "--only", "unknown-event");
  assert.deepEqual(Object.values(report.failures), [
    "signature",
    "signature",
    "signature",
    "signature",
    "unknown_event",
  ]);
  assert.match(report.checks[1].message, /After a forged sign-up, the app says Analyst/);
});

test("with the wrong secret nothing else can pass", async (t) => {
  const report = await quirky(t, { handle: grantAtCheckout, secret: "whsec_other" });
  assert.deepEqual(report.failures, { "signature/valid": "secret" });
  assert.ok(report.checks.slice(1).every(({ result }) => result === "skipped"));
});

test("granting at checkout alone fails the bank payment and the cancellation", async (t) => {
  const report = await quirky(
    t,
    { handle: grantAtCheckout },
    "--only",
    "sign-up",
    "--only",
    "bank-payment",
    "--only",
    "refund",
  );
  assert.deepEqual(report.failures, { "bank-payment/in-order": "unpaid", "refund/in-order": "unhandled" });
  assert.equal(sequenceIn(report, "refund/in-order").at(-1), "deleted: canceled, price_analyst_monthly");
});

test("an app that only updates its own users is told so, and then passes", async (t) => {
  const handle: Quirks["handle"] = (event, tiers) =>
    tiers.has(buyerIn(event) ?? "") ? grantAtCheckout(event, tiers) : 200;
  assert.deepEqual((await quirky(t, { handle }, "--only", "sign-up")).failures, { "sign-up/in-order": "no_user" });
  assert.equal((await quirky(t, { handle }, "--only", "sign-up", "--create-user", "APP/users")).status, 0);
});

test("an app that queues its events, or refuses one once, passes", async (t) => {
  const seen = new Set<string>();
  const handle: Quirks["handle"] = (event, tiers) => {
    if (!seen.has(event.id) && seen.add(event.id)) return 503;
    void setTimeout(100).then(() => grantAtCheckout(event, tiers));
  };
  assert.equal((await quirky(t, { handle }, "--only", "sign-up", "--wait", "5000")).status, 0);
});

test("a tier that goes wrong only after a moment fails", async (t) => {
  const handle: Quirks["handle"] = (event, tiers) => {
    if (event.type !== "customer.subscription.deleted") return grantAtCheckout(event, tiers);
    void setTimeout(100).then(() => tiers.set(event.data.object.metadata.user_id, "free"));
  };
  const report = await quirky(t, { handle }, "--only", "resubscribe", "--weather", "calm", "--wait", "3000");
  assert.deepEqual(Object.keys(report.failures), ["resubscribe/in-order"]);
});

test("a handler that fails on everything is not told that its secret is wrong", async (t) => {
  assert.deepEqual((await quirky(t, { handle: () => 500 })).failures, { "signature/valid": "refusal" });
});

test("an event that is always refused is named", async (t) => {
  const handle: Quirks["handle"] = (event, tiers) =>
    event.type === "invoice.paid" ? 500 : grantAtCheckout(event, tiers);
  const report = await quirky(t, { handle }, "--only", "sign-up");
  assert.deepEqual(report.failures, { "sign-up/in-order": "refusal" });
  assert.deepEqual(sequenceIn(report, "sign-up/in-order"), ["invoice.paid: paid"]);
});

test("a handler that cannot bear a repeat is found out", async (t) => {
  const seen = new Set<string>();
  const handle: Quirks["handle"] = (event, tiers) =>
    seen.has(event.id) ? 500 : (seen.add(event.id), grantAtCheckout(event, tiers));
  const report = await quirky(t, { handle }, "--only", "sign-up");
  assert.deepEqual(report.failures, { "sign-up/bad-order": "duplicate" });
  assert.equal(sequenceIn(report, "sign-up/bad-order").length, 2);
});

test("a lost update shows when events come at once", async (t) => {
  // An invoice's handler reads the user, takes its time, and writes back what it read.
  const handle: Quirks["handle"] = async (event, tiers) => {
    if (event.type !== "invoice.created") return grantAtCheckout(event, tiers);
    const user = present(event.data.object.parent?.subscription_details?.metadata).user_id;
    const tier = tiers.get(user) ?? "free";
    await setTimeout(1000);
    tiers.set(user, tier);
  };
  const report = await quirky(t, { handle }, "--only", "sign-up", "--weather", "at-once");
  assert.deepEqual(report.failures, { "sign-up/bad-order": "race" });
});
