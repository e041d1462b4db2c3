import assert from "node:assert/strict";
import { test } from "node:test";
import { stories } from "./stories/all.ts";
import { World } from "./support/world.ts";

for (const [name, story] of Object.entries(stories)) {
  test(name, { timeout: 120_000 }, async (context) => {
    const world = await World.start(context);
    await story(world);
    await world.webhooksAbout("");
    assert.deepEqual(world.refusedWebhooks, []);
  });
}

test("on request, events have the shape from before 2025-03-31", { timeout: 120_000 }, async (context) => {
  const world = await World.start(context, ["--shape", "old"]);
  const subscription = await world.subscribe("price_metrics_pro");
  await world.webhooksAbout(subscription.id);
  const payload = (type: string): unknown => world.webhooks.find((event) => event.type === type)?.data.object;

  assert.partialDeepStrictEqual(payload("customer.subscription.created"), {
    current_period_end: subscription.items.data[0].current_period_end,
  });
  assert.partialDeepStrictEqual(payload("invoice.paid"), {
    subscription: subscription.id,
    paid: true,
    lines: { data: [{ price: { id: "price_metrics_pro" } }] },
  });
  assert.ok(world.webhooks.every((event) => event.api_version === "2024-06-20"));
});
