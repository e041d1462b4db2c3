"use server";

import { createToken } from "@billhook/sdk/server";
import { cookies } from "next/headers";
import { billing, isUserId, signedInUserId } from "./session";

/** Gives what is wrong with the id, if anything. */
export async function signIn(_lastProblem: string, form: FormData): Promise<string> {
  const userId = String(form.get("user") ?? "").trim();
  if (!isUserId(userId)) return "A user id is one line of 1 to 200 characters.";
  (await cookies()).set("user", userId, { httpOnly: true, sameSite: "lax" });
  return "";
}

export async function signOut(): Promise<void> {
  (await cookies()).delete("user");
}

/** The user comes from the session and never from an argument, since any browser can call this. */
export async function newToken(): Promise<string> {
  const userId = await signedInUserId();
  return userId ? (await createToken({ ...billing, userId })).token : "";
}
