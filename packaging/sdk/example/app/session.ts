import { cookies } from "next/headers";

export const appId = "scout";
export const siteUrl = process.env.SITE_URL ?? "http://127.0.0.1:3000";

/** For calls from this server. They give up early, since someone is waiting for a page. */
export const billing = { appId, appSecret: process.env.BILLHOOK_APP_SECRET ?? "", timeoutMs: 3000, maxRetries: 0 };

/** Billhook takes one line of up to 200 characters, with no space around it. */
export function isUserId(text: string): boolean {
  return text !== "" && text === text.trim() && text.length <= 200 && !/[\p{Cc}\p{Cs}]/u.test(text);
}

/** It believes whatever name was typed. Put your own sign-in here. */
export async function signedInUserId(): Promise<string | undefined> {
  const userId = (await cookies()).get("user")?.value ?? "";
  return isUserId(userId) ? userId : undefined;
}
