// All that needs the app's secret. package.json keeps it out of browser bundles.
import { appPath } from "./calls.ts";
import { required, type AppOptions, type Repeatable, type Signer, type UserOptions } from "./options.ts";
import { send } from "./send.ts";
import type { Token } from "./types.ts";

export * from "./index.ts";

export type SecretOptions = AppOptions & { appSecret: string; userId: string };

export type TokenOptions = SecretOptions & Repeatable & { email?: string };

/** A token for one user, good for 15 minutes. It may go to that user's browser. */
export async function createToken(options: TokenOptions): Promise<Token> {
  const params = { email: options.email };
  return send(options, { method: "POST", path: appPath(options, "token"), params, proof: forUser(options) });
}

/** Stands in for a token, as in `getEntitlements(forUser({ appId, appSecret, userId }))`. */
export function forUser({ appSecret, ...options }: SecretOptions): UserOptions {
  required("userId", options.userId);
  return { ...options, sign: signerFor(required("appId", options.appId), required("appSecret", appSecret)) };
}

function signerFor(appId: string, secret: string): Signer {
  const bytesOf = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
  return async (method, target, body) => {
    const timestamp = String(Math.floor(Date.now() / 1000));
    const key = await crypto.subtle.importKey("raw", bytesOf(secret), { name: "HMAC", hash: "SHA-256" }, false, [
      "sign",
    ]);
    const digest = await crypto.subtle.sign("HMAC", key, bytesOf([timestamp, method, target, body].join("\n")));
    const hex = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
    return { "X-App-Id": appId, "X-App-Timestamp": timestamp, "X-App-Signature": `sha256=${hex}` };
  };
}
