import assert from "node:assert/strict";
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import Stripe from "stripe";
import { listen, record, type Exchange, type Meddler } from "./loopback.ts";

export const hour = 3600;
export const day = 24 * hour;
export const key = "sk_test_sdk";
const signingSecret = "whsec_sdk";

export type Story = (world: World) => Promise<void>;

export function startCli(args: string[], apiBase: string, variables: Record<string, string> = {}): ChildProcess {
  return spawn(process.env.BILLHOOK_CLI ?? "../../build/release/bin/billhook-cli", args, {
    env: {
      STRIPE_API_BASE: apiBase,
      STRIPE_SECRET_KEY: key,
      STRIPE_WEBHOOK_SECRET: signingSecret,
      LC_ALL: "C.UTF-8",
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      ...variables,
    },
    stdio: ["ignore", "pipe", args.includes("serve") ? "pipe" : "inherit"],
  });
}

export async function addressOf(server: ChildProcess): Promise<string> {
  const [line] = await once(createInterface(present(server.stdout)), "line");
  return String(line).replace("listening on ", "");
}

export async function until(holds: () => Promise<boolean> | boolean): Promise<void> {
  while (!(await holds())) await setTimeout(20, undefined, { ref: false });
}

export function present<T>(value: T | null | undefined): T {
  assert.ok(value !== null && value !== undefined, "a value is missing");
  return value;
}

export function idOf(value: string | { id?: string } | null | undefined): string {
  return present(typeof value === "string" ? value : value?.id);
}

/** The built sandbox, with Stripe's own package as its client and as its webhook endpoint. */
export class World {
  stripe!: Stripe;
  /** The sandbox's, through the recorder. */
  apiBase = "";
  readonly exchanges: Exchange[] = [];
  readonly webhooks: Stripe.Event[] = [];
  readonly refusedWebhooks: string[] = [];
  /** Where webhooks go on to. While it is empty, they are withheld for good. */
  relayTo = "";
  meddle: Meddler = async () => "pass";

  static async start(test: TestContext, options: string[] = []): Promise<World> {
    const world = new World();
    const endpoint = await listen(async (request, body, response) => {
      try {
        const signature = String(request.headers["stripe-signature"]);
        const event = Stripe.webhooks.constructEvent(body, signature, signingSecret);
        if (world.relayTo)
          await fetch(world.relayTo, { method: "POST", body, headers: { "stripe-signature": signature } });
        world.webhooks.push(event);
      } catch (error) {
        world.refusedWebhooks.push(String(error));
      }
      response.end();
    });
    test.after(endpoint.close);
    const sandbox = startCli(["sandbox", "--port", "0", "--webhook-url", endpoint.url, ...options], endpoint.url);
    test.after(() => sandbox.kill());
    const recorder = await record(await addressOf(sandbox), world.exchanges, (path) => world.meddle(path));
    test.after(recorder.close);

    world.apiBase = recorder.url;
    const { hostname, port } = new URL(recorder.url);
    world.stripe = new Stripe(key, { host: hostname, port, protocol: "http", maxNetworkRetries: 0, telemetry: false });
    return world;
  }

  async moveClockTo(time: number): Promise<void> {
    await this.stripe.rawRequest("POST", "/v1/sandbox/clock", { to: time });
  }

  async passDays(days: number): Promise<void> {
    await this.stripe.rawRequest("POST", "/v1/sandbox/clock", { days });
  }

  /** A monthly price in dollars, of a product of its own, unless `more` says otherwise. */
  async price(amount: number | undefined, more: Partial<Stripe.PriceCreateParams> = {}): Promise<string> {
    const usual = { currency: "usd", product_data: { name: "Plan" }, recurring: { interval: "month" as const } };
    return (await this.stripe.prices.create({ ...usual, unit_amount: amount, ...more })).id;
  }

  async useCard(customer: string | { id: string }, card: string): Promise<void> {
    await this.stripe.customers.update(idOf(customer), { invoice_settings: { default_payment_method: card } });
  }

  async paymentOf(invoice: string | Stripe.Invoice | null): Promise<Stripe.PaymentIntent> {
    const [{ payment }] = (await this.stripe.invoicePayments.list({ invoice: idOf(invoice) })).data;
    return this.stripe.paymentIntents.retrieve(idOf(payment.payment_intent));
  }

  async customerWith(card: string, more: Stripe.CustomerCreateParams = {}): Promise<string> {
    return (await this.stripe.customers.create({ invoice_settings: { default_payment_method: card }, ...more })).id;
  }

  async subscribe(price: string, more: Partial<Stripe.SubscriptionCreateParams> = {}): Promise<Stripe.Subscription> {
    const customer = more.customer ?? (await this.customerWith("pm_card_visa"));
    return this.stripe.subscriptions.create({ items: [{ price }], ...more, customer });
  }

  async statusOf(subscription: string): Promise<string> {
    return (await this.stripe.subscriptions.retrieve(subscription)).status;
  }

  async latestInvoice(subscription: string): Promise<Stripe.Invoice> {
    return this.stripe.invoices.retrieve(idOf((await this.stripe.subscriptions.retrieve(subscription)).latest_invoice));
  }

  /** Waits until every event so far has come as a webhook, and gives the types of those about one object. */
  async webhooksAbout(id: string): Promise<string[]> {
    const [newest] = (await this.stripe.events.list({ limit: 1 })).data;
    while (!this.webhooks.some((event) => event.id === newest.id)) {
      assert.deepEqual(this.refusedWebhooks, []);
      await setTimeout(10);
    }
    return this.webhooks
      .filter((event) => "id" in event.data.object && event.data.object.id === id)
      .map((event) => event.type);
  }
}

export function periodEnd(subscription: Stripe.Subscription): number {
  return subscription.items.data[0].current_period_end;
}

/** Presses a button of a hosted page. */
export function press(
  url: string | null | undefined,
  outcome: string,
  fields: Record<string, string> = {},
): Promise<Response> {
  return fetch(present(url), { method: "POST", body: new URLSearchParams({ outcome, ...fields }), redirect: "manual" });
}

/** Where a page sent the browser next. */
export function nextUrl(response: Response): string {
  return new URL(present(response.headers.get("location")), response.url).href;
}
