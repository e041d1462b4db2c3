"use server";

import { createToken } from "@billhook/sdk/server";
import { cookies } from "next/headers";
import { appId, appSecret, signedInUserId } from "./session";

export async function signIn(form: FormData): Promise<void> {
  (await cookies()).set("user", String(form.get("user")).trim(), { httpOnly: true, sameSite: "lax" });
}

/** The user comes from the session and never from an argument, since any browser can call this. */
export async function newToken(): Promise<string> {
  const userId = await signedInUserId();
  if (!userId) throw new Error("Nobody is signed in.");
  return (await createToken({ appId, appSecret, userId })).token;
}
