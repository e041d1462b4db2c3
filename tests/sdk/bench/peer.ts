// The peer of ./dev bench, behind the least server that can take webhooks. Prints its port when it is ready.
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import type * as Engine from "@supabase/stripe-sync-engine";
import Stripe from "stripe";

// Its ES module cannot find its own migrations.
const { StripeSync, runMigrations } = createRequire(import.meta.url)("@supabase/stripe-sync-engine") as typeof Engine;

const databaseUrl: string = process.argv[2];
const stripeBase = new URL(process.env.STRIPE_API_BASE ?? "");
const stripeSecretKey = "sk_test_bench";

await runMigrations({ databaseUrl, schema: "stripe" });
const sync = new StripeSync({
  poolConfig: { connectionString: databaseUrl },
  stripeSecretKey,
  stripeWebhookSecret: process.env.STRIPE_WEBHOOK_SECRET ?? "",
  backfillRelatedEntities: false,
  autoExpandLists: false,
});
sync.stripe = new Stripe(stripeSecretKey, {
  host: stripeBase.hostname,
  port: stripeBase.port,
  protocol: "http",
  maxNetworkRetries: 0,
});

const server = createServer((request, response) => {
  const chunks: Buffer[] = [];
  const answer = (status: number, body: string): void => {
    response.statusCode = status;
    response.end(body);
  };
  request.on("data", (chunk: Buffer) => chunks.push(chunk));
  request.on("end", () => {
    sync.processWebhook(Buffer.concat(chunks), String(request.headers["stripe-signature"])).then(
      () => answer(200, '{"received":true}'),
      (error: unknown) => answer(500, String(error)),
    );
  });
});
server.listen(0, "127.0.0.1", () => console.log((server.address() as AddressInfo).port));
