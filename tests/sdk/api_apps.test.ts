import { test } from "node:test";
import { appStories } from "./stories/apps.ts";
import { Server } from "./support/server.ts";

for (const [name, story] of Object.entries(appStories)) {
  test(name, { timeout: 90_000 }, async (context) => story(await Server.start(context)));
}
