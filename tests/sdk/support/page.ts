// What the browser's stories do and look at.
import assert from "node:assert/strict";
import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import type { Site } from "./example.ts";
import { jwt, user } from "./server.ts";
import { press } from "./world.ts";

export const showTabAgain = "document.dispatchEvent(new Event('visibilitychange'))";

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole("button", { name, exact: true });
export const card = (page: Page, name: string): Locator =>
  page.getByRole("listitem").filter({ has: page.getByRole("heading", { name, exact: true }) });
export const shows = (within: Page | Locator, text: string | RegExp): Promise<void> =>
  within.getByText(text).first().waitFor();
export const wordsIn = async (part: Locator): Promise<string> => (await part.innerText()).replace(/\s+/g, " ");

export const badgeOf = (page: Page): Locator => page.locator("header .billhook-badge");
export const follow = (page: Page, name: string): Promise<void> =>
  page.getByRole("link", { name, exact: true }).click();

export async function signIn({ page, url }: Site, name: string): Promise<void> {
  await page.context().clearCookies();
  await page.goto(url);
  await page.getByLabel("User id").fill(name);
  await button(page, "Sign in").click();
  await page.locator(".billhook-badge").waitFor();
}

export async function assertAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${colorScheme}, ${id}: ${nodes[0].html}`),
      [],
    );
  }
}

export function postsTo(page: Page, path: string): string[] {
  const posts: string[] = [];
  page.on("request", (request) => {
    if (request.method() === "POST" && request.url().endsWith(path)) posts.push(request.url());
  });
  return posts;
}

export function openParts({ page, url }: Site, app: string, more = ""): Promise<unknown> {
  return page.goto(`${url}/parts?app=${app}&token=${jwt({ app_id: app, sub: "di" })}${more}`);
}

/** Holds back the page's next such request, until the function that it gives is called. */
export async function holdNext(page: Page, url: string): Promise<() => void> {
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()), { times: 1 });
  return release;
}

export function sendWebhooks({ server }: Site): void {
  server.world.relayTo = `${server.url}/stripe/webhook`;
}

/** Goes through a checkout of scout's, away from the page. */
export async function buyElsewhere({ server }: Site, name: string, order: object, outcome = "pay"): Promise<void> {
  await press((await server.ok(user("scout", name), "POST /apps/scout/checkout", order)).url, outcome);
  await server.settled();
}
