import assert from "node:assert/strict";
import { test } from "node:test";
import { admin, Server, user, type Json } from "./support/server.ts";
import { present, press } from "./support/world.ts";

const timeout = 90_000;

async function subscribe(server: Server, app: string, name: string, order: object): Promise<void> {
  await press((await server.ok(user(app, name), `POST /apps/${app}/checkout`, order)).url, "pay");
  await server.settled();
}

test("founder prices are shown to those whom a checkout would charge them", { timeout }, async (context) => {
  const server = await Server.start(context, {
    apps: { notes: { founder: { codes: ["OLD"], expires: "2020-01-01" } } },
  });
  const ask = async (name: string, code = "", app = "scout"): Promise<unknown[]> => {
    const answer = await server.ok(user(app, name), `GET /apps/${app}/founder-prices?founder_code=${code}`);
    return [
      answer.founder_code,
      ...Object.entries<Json>(answer.prices).map(([id, price]) => `${id} ${price.price_id}`),
    ];
  };
  const both = ["price_analyst_monthly price_analyst_founder", "price_desk_monthly price_desk_founder"];
  assert.deepEqual(await ask("me"), ["none"]);
  assert.deepEqual(await ask("me", "LATEBIRD"), ["unknown"]);
  assert.deepEqual(await ask("me", "OLD", "notes"), ["expired"]);
  assert.deepEqual(await ask("me", "earlybird"), ["valid", ...both]);
  await subscribe(server, "scout", "me", { plan: "desk", founder_code: "EARLYBIRD" });
  assert.deepEqual(await ask("me"), ["none", ...both]);

  await server.world.stripe.prices.update("price_analyst_founder", { active: false });
  await server.settled();
  assert.deepEqual(await ask("other", "EARLYBIRD"), ["valid", both[1]]);

  // Trying codes is limited as checkouts are, and uses none of them up.
  for (let tries = 0; tries < 20; ++tries) await ask("guesser", `CODE${tries}`);
  const guesser = user("scout", "guesser");
  assert.equal(
    await server.refusal(guesser, "GET /apps/scout/founder-prices?founder_code=EARLYBIRD"),
    "429 RATE_LIMITED",
  );
  await server.ok(guesser, "POST /apps/scout/checkout", { plan: "desk" });
});

test("a switch of plan keeps the rules of a checkout", { timeout }, async (context) => {
  const plans = [
    { id: "monthly", tier: "pro", price: "price_trips_monthly" },
    { id: "early", tier: "pro", price: "price_trips_early", first_subscribers: 1 },
  ];
  const server = await Server.start(context, { apps: { trips: { plans } } });
  const refusal = (app: string, switch_to: string): Promise<string> =>
    server.refusal(user(app, "me"), `POST /apps/${app}/portal`, { switch_to });
  const pageFor = async (switch_to: string): Promise<string> => {
    const { url } = await server.ok(user("scout", "me"), "POST /apps/scout/portal", { switch_to });
    return present(/<h1>(.*?)<\/h1>/.exec(await (await fetch(url)).text()))[1];
  };
  assert.equal(await refusal("scout", "desk"), "400 FAILED_PRECONDITION");
  await subscribe(server, "scout", "me", { plan: "analyst" });
  assert.equal(await pageFor("desk"), "Confirm the change");
  assert.equal(await pageFor("analyst"), "Billing"); // Stripe refuses a change to the same price
  for (const price of ["price_desk_founder", "price_analyst_2025", "price_notes_monthly"])
    assert.equal(await refusal("scout", price), "400 INVALID_ARGUMENT", price);
  assert.equal(await refusal("notes", "pages"), "400 INVALID_ARGUMENT");

  await subscribe(server, "trips", "me", { plan: "monthly" });
  await server.ok(admin, "POST /admin/stripe/sync");
  assert.equal(await refusal("trips", "early"), "409 CONFLICT");
});
