import assert from "node:assert/strict";
import { createHmac, generateKeyPairSync } from "node:crypto";
import { test } from "node:test";
import { operations } from "./support/openapi.ts";
import {
  admin,
  bearer,
  exampleApps,
  jwt,
  nobody,
  now,
  publicPem,
  Server,
  serverOf,
  unsignedJwt,
  user,
  type Caller,
} from "./support/server.ts";
import { press, until } from "./support/world.ts";

const timeout = 90_000;
const otherKey = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey;

/** Each would be let in but for its one flaw. */
function unproven(claims: object): Record<string, Caller> {
  const hs256 = unsignedJwt(claims, "HS256");
  const [header, , signature] = jwt({ app_id: "scout", sub: "other" }).split(".");
  return {
    none: nobody,
    expired: bearer(jwt({ ...claims, exp: now() - 1 })),
    "no expiry": bearer(jwt({ ...claims, exp: undefined })),
    "an expiry in milliseconds": bearer(jwt({ ...claims, exp: Date.now() })),
    "an email that is none": bearer(jwt({ ...claims, email: "none" })),
    "not yet valid": bearer(jwt({ ...claims, nbf: now() + 600 })),
    "wrong audience": bearer(jwt({ ...claims, aud: "another" })),
    "alg none": bearer(`${unsignedJwt(claims, "none")}.`),
    "HS256 with the public key": bearer(
      `${hs256}.${createHmac("sha256", publicPem).update(hs256).digest("base64url")}`,
    ),
    "another key": bearer(jwt(claims, otherKey)),
    "altered claims": bearer([header, jwt(claims).split(".")[1], signature].join(".")),
    "old signature": serverOf("scout", undefined, now() - 310),
    "early signature": serverOf("scout", undefined, now() + 400),
    "another app's secret": serverOf("scout", "secret of notes"),
    "an unknown app with an empty secret": serverOf("nothing", ""),
    "signed for another body": (method, target) => serverOf("scout")(method, target, "{ }"),
    "signed for another query": (method, target, body) => serverOf("scout")(method, `${target}&x=1`, body),
  };
}

test("every route refuses every wrong caller", { timeout }, async (context) => {
  const server = await Server.start(context, { apps: { trips: { status: "disabled" } } });
  const callsToStripe = (): number => server.world.exchanges.filter(({ path }) => path !== "/v1/account").length;
  const before = callsToStripe();
  const guarded = operations.filter(({ callers }) => callers.includes("appSignature"));
  assert.equal(guarded.length, 21);

  for (const { method, path, callers } of guarded) {
    const expect = async (refusal: string, wrong: Record<string, Caller>, app = "scout"): Promise<void> => {
      const route = `${method} ${path.replace("{app}", app)}?user_id=me`;
      const body = method === "POST" ? { user_id: "me", plan: "desk" } : undefined;
      for (const [flaw, caller] of Object.entries(wrong))
        assert.equal(await server.refusal(caller, route, body), refusal, `${route}: ${flaw}`);
    };
    const isAdmins = callers.includes("adminToken");
    await expect("401 UNAUTHENTICATED", unproven(isAdmins ? { role: "admin" } : { app_id: "scout", sub: "me" }));
    await expect("403 UNAUTHORIZED", {
      "another user": user("scout", "other"),
      "an app that is gone": user("gone", "me"),
    });
    await expect(
      "403 UNAUTHORIZED",
      { "a disabled app's user": user("trips", "me"), "its server": serverOf("trips") },
      "trips",
    );
    if (path.includes("{app}"))
      await expect("403 UNAUTHORIZED", { "another app's user": user("notes", "me"), "its server": serverOf("notes") });
    if (!callers.includes("userToken")) await expect("403 UNAUTHORIZED", { "a user": user("scout", "me") });
    if (!isAdmins) await expect("403 UNAUTHORIZED", { "an administrator": admin });
    if (!callers.includes("userCookie"))
      await expect("401 UNAUTHENTICATED", {
        "a cookie": () => ({ cookie: `billhook_token=${jwt({ app_id: "scout", sub: "me" })}` }),
      });
  }
  for (const { path } of operations.filter(({ callers }) => callers.includes("stripeSignature"))) {
    for (const caller of [nobody, admin, serverOf("scout")])
      assert.equal(await server.refusal(caller, `POST ${path}`, {}), "400 INVALID_ARGUMENT");
  }
  assert.equal(await server.refusal(nobody, "GET /public/apps/trips/pricing"), "403 UNAUTHORIZED");
  assert.equal(await server.refusal(nobody, "GET /public/apps/gone/features"), "404 NOT_FOUND");
  assert.equal(callsToStripe(), before);
});

test("a cookie posts only from the app's own pages, and a form is redirected", { timeout }, async (context) => {
  const server = await Server.start(context);
  const browser: Caller = () => ({ cookie: `theme=dark; billhook_token=${jwt({ app_id: "scout", sub: "me" })}` });
  assert.equal((await server.ok(browser, "GET /api/stripe/status")).tier, "free");
  const form = new URLSearchParams({ tier: "analyst" });
  for (const origin of [undefined, "null", "https://notes.example", "https://scout.example.evil.example"]) {
    assert.equal(
      await server.refusal(browser, "POST /api/stripe/checkout", form, origin ? { origin } : {}),
      "403 UNAUTHORIZED",
    );
  }
  for (const page of ["checkout", "portal"]) {
    const { status, headers } = await server.ask(browser, `POST /api/stripe/${page}`, form, {
      origin: "https://scout.example",
    });
    assert.equal(status, 303);
    assert.match(headers.get("location") ?? "", new RegExp(`^http://127.0.0.1:\\d+/${page}/`));
  }
});

test("an email gives access only if the app vouches for it, and never a portal", { timeout }, async (context) => {
  const server = await Server.start(context);
  const email = "payer@example.com";
  await server.world.subscribe("price_desk_monthly", {
    customer: await server.world.customerWith("pm_card_visa", { email }),
  });
  await server.settled();
  const thief = user("scout", "thief", { email: "thief@example.com" });
  assert.equal(await server.refusal(thief, "POST /apps/scout/customers/sync", { email }), "403 UNAUTHORIZED");
  assert.equal((await server.ok(thief, "GET /api/stripe/status")).tier, "free");

  const payer = user("scout", "payer", { email: "Payer@example.com" });
  assert.equal((await server.ok(payer, "GET /api/stripe/status")).tier, "desk");
  assert.equal(await server.refusal(payer, "POST /api/stripe/portal"), "400 FAILED_PRECONDITION");
  assert.partialDeepStrictEqual(await server.ask(payer, "POST /api/stripe/checkout", { tier: "desk" }), {
    status: 409,
    json: { manageUrl: null },
  });
  assert.match((await server.ask(payer, "POST /api/stripe/portal")).text, /by email alone/);
  assert.equal(
    (
      await server.ok(
        user("scout", "payer", { email: "older@example.com", iat: now() - 600 }),
        "GET /api/stripe/status",
      )
    ).tier,
    "desk",
  );
});

test("on admin routes an app's server sees its app alone", { timeout }, async (context) => {
  const server = await Server.start(context);
  for (const [app, plan] of [
    ["scout", "desk"],
    ["notes", "pro_yearly"],
  ])
    await press((await server.ok(user(app, "me"), `POST /apps/${app}/checkout`, { plan })).url, "pay");
  await server.settled();
  assert.equal((await server.ok(admin, "GET /admin/apps")).apps.length, exampleApps().apps.length);
  assert.deepEqual(await server.ok(serverOf("notes"), "GET /admin/apps"), {
    apps: [{ id: "notes", name: "Notes", status: "active" }],
  });
  assert.partialDeepStrictEqual(await server.ok(admin, "POST /admin/stripe/sync"), {
    customers: 2,
    subscriptions: 2,
    products: 10,
  });
  assert.partialDeepStrictEqual(await server.ok(serverOf("notes"), "POST /admin/stripe/sync"), {
    customers: 1,
    subscriptions: 1,
    products: 2,
    prices: 3,
  });
  assert.doesNotMatch((await server.ask(serverOf("notes"), "GET /metrics")).text, /scout|webhook/);

  server.world.relayTo = "";
  for (const { id } of (await server.world.stripe.subscriptions.list()).data)
    await server.world.stripe.subscriptions.cancel(id);
  const appsOf = async (caller: Caller): Promise<string[]> =>
    (await server.ok(caller, "POST /admin/stripe/reconcile")).findings
      .map(({ app_id }: { app_id: string }) => app_id)
      .sort();
  assert.deepEqual([await appsOf(admin), await appsOf(serverOf("notes"))], [["notes", "scout"], ["notes"]]);
});

test(
  "the token command's tokens work, and a signature covers the query as it was sent",
  { timeout },
  async (context) => {
    const server = await Server.start(context);
    const { token } = await server.cli("token", "--app", "notes", "--user", "me", "--email", "me@example.com");
    const claims = JSON.parse(Buffer.from(token.split(".")[1], "base64url").toString());
    assert.partialDeepStrictEqual(claims, {
      sub: "me",
      app_id: "notes",
      aud: "billing-platform",
      email: "me@example.com",
      exp: claims.iat + 900,
    });
    await server.ok(bearer(token), "GET /apps/notes/entitlements");
    await server.ok(bearer((await server.cli("token", "--admin")).token), "GET /admin/apps");
    await server.ok(serverOf("notes"), "GET /apps/notes/subscription?user_id=auth0%7c%41+b%2b");
    await until(() => server.log.includes('"user_id":"auth0|A b+"'));
  },
);

test("a user id with space around it is nobody's", { timeout }, async (context) => {
  const server = await Server.start(context);
  await server.ok(user("saas1", "alice", { email: "alice@x.example" }), "POST /apps/saas1/customers/sync");
  for (const id of ["alice ", " alice", "alice\n", "alice\u00a0"]) {
    const impostor = user("saas1", id, { email: "other@x.example" });
    assert.equal(await server.refusal(impostor, "POST /apps/saas1/customers/sync"), "401 UNAUTHENTICATED");
    assert.equal(
      await server.refusal(serverOf("saas1"), "POST /apps/saas1/customers/sync", { user_id: id }),
      "400 INVALID_ARGUMENT",
    );
  }
  const customers = (await server.world.stripe.customers.list()).data;
  assert.deepEqual(
    customers.map(({ email }) => email),
    ["alice@x.example"],
  );
});
