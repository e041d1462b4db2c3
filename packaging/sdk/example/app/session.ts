import { cookies } from "next/headers";

export const appId = "scout";
export const appSecret = process.env.BILLHOOK_APP_SECRET ?? "";

/** It believes whatever name was typed. Put your own sign-in here. */
export async function signedInUserId(): Promise<string | undefined> {
  return (await cookies()).get("user")?.value;
}
