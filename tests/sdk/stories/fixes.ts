import type { Server } from "../support/server.ts";
import { day, idOf, periodEnd, present } from "../support/world.ts";

function iso(seconds: number): string {
  return new Date(seconds * 1000).toISOString();
}

async function changePlans(server: Server): Promise<void> {
  const { world } = server;
  const subscription = await world.subscribe("price_s1_baby_month");
  const { id } = subscription;
  const coupon = await world.stripe.coupons.create({ percent_off: 10, duration: "forever" });
  await server.settled();
  await server.fix("change-plan", id, "--plan", "pro");
  await server.fix("apply-coupon", id, "--coupon", coupon.id);
  await server.fix("change-quantity", id, "--quantity", "2");
  await server.fix("add-addon", id, "--price", "price_s1_seats");
  await server.fix("change-plan", id, "--plan", "baby", "--at-period-end");
  await server.fix("drop-scheduled", id);
  await server.fix("remove-addon", id, "--price", "price_s1_seats");
  await server.fix("pause", id, "--keep-access", "--until", iso(periodEnd(subscription)));
  for (const action of ["resume", "pause", "resume", "cancel", "undo-cancel"]) await server.fix(action, id);
  await world.stripe.subscriptions.update(id, { cancel_at: "max_period_end" });
  await server.fix("undo-cancel", id);

  const trial = await world.subscribe("price_notes_monthly", { trial_period_days: 3 });
  const monthly = await world.subscribe("price_notes_monthly");
  await server.settled();
  await server.fix("extend-trial", trial.id, "--until", iso(present(trial.trial_end) + day));
  await server.fix("change-plan", monthly.id, "--plan", "pro_yearly");
}

async function moveMoney(server: Server): Promise<void> {
  const { world } = server;
  const paid = await world.subscribe("price_metrics_team");
  const invoice = idOf(paid.latest_invoice);
  await server.settled();
  await server.fix("refund", invoice, "--amount", "100");
  await server.fix("credit-note", invoice, "--amount", "100", "--email");
  await server.fix("credit-note", invoice, "--amount", "100", "--refund");
  await server.fix("credit-balance", idOf(paid.customer), "--amount", "100");
  await server.fix("cancel", paid.id, "--now", "--refund");

  for (const action of ["retry-payment", "void-invoice", "write-off"]) {
    const { customer, latest_invoice } = await world.subscribe("price_metrics_pro", {
      payment_behavior: "default_incomplete",
    });
    await server.settled();
    await server.fix(action, idOf(latest_invoice));
    await server.fix("reread", idOf(customer));
  }
}

/** Every fix that sends Stripe a request of its own. The amounts are checked in tests/fixes. */
export async function useEveryFix(server: Server): Promise<void> {
  await changePlans(server);
  await moveMoney(server);
}
