// All that the two example handlers share: the Scout app's prices, its users, and its web server.
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { DatabaseSync } from "node:sqlite";
import { buffer } from "node:stream/consumers";
import Stripe from "stripe";

export const tierOfPrice: Record<string, string | undefined> = {
  price_analyst_monthly: "analyst",
  price_analyst_founder: "analyst",
  price_desk_monthly: "desk",
  price_desk_founder: "desk",
};

const sandbox = new URL(process.env.STRIPE_API_BASE ?? "http://127.0.0.1:12112");
export const stripe = new Stripe("sk_test_example", { protocol: "http", host: sandbox.hostname, port: sandbox.port });

const db = new DatabaseSync(process.env.USERS_DB ?? ":memory:");
db.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF");
db.exec("CREATE TABLE IF NOT EXISTS users (id TEXT PRIMARY KEY, tier TEXT)");

export function tierOf(user: string): string {
  return String(db.prepare("SELECT tier FROM users WHERE id = ?").get(user)?.tier ?? "free");
}

export function setTier(user: string, tier: string): void {
  db.prepare("INSERT OR REPLACE INTO users VALUES (?, ?)").run(user, tier);
}

export type Handle = (event: Stripe.Event) => Promise<void> | void;

async function answer(request: IncomingMessage, handle: Handle): Promise<[number, object]> {
  const [, route, user] = (request.url ?? "").split("/");
  if (route === "status") return [200, { tier: tierOf(decodeURIComponent(user)) }];
  if (route !== "webhook") return [404, { error: "No such route." }];

  let event: Stripe.Event;
  try {
    const secret = process.env.STRIPE_WEBHOOK_SECRET ?? "whsec_demo";
    event = stripe.webhooks.constructEvent(await buffer(request), request.headers["stripe-signature"] ?? "", secret);
  } catch {
    return [400, { error: "Bad signature." }];
  }
  await handle(event);
  return [200, { received: true }];
}

export function serve(handle: Handle): void {
  const server = createServer((request, response) => {
    void answer(request, handle)
      .catch((error: unknown): [number, object] => [500, { error: String(error) }])
      .then(([status, json]) => response.writeHead(status).end(JSON.stringify(json)));
  });
  server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () =>
    console.log(`listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`),
  );
}
