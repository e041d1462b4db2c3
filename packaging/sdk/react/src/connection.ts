export interface Connection {
  appId: string;
  /** The user's, from `createToken`. Leave it and `userId` out for a visitor who is not signed in. */
  token?: string;
  /** Who is signed in. With it and `renewToken` no `token` is needed, so the page renders while billing is down. */
  userId?: string;
  /** Gives a token when there is none, or it has expired. It can be a server action. */
  renewToken?: () => Promise<string>;
  /** By default `NEXT_PUBLIC_BILLHOOK_URL`. */
  baseUrl?: string;
}

/** Empty for a visitor. */
export function userOf({ token, userId }: Connection): string {
  return token ? userIn(token) : (userId ?? "");
}

/** Only tells users apart. The server checks the token. */
export function userIn(token: string): string {
  try {
    const bytes = atob((token.split(".")[1] ?? "").replaceAll("-", "+").replaceAll("_", "/"));
    const claims = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
    return String(JSON.parse(claims).sub ?? token);
  } catch {
    return token;
  }
}

/** By user and not by token, since each render on the server may bring a new token. */
export function keyOf(connection: Connection): string {
  return JSON.stringify([connection.baseUrl, connection.appId, userOf(connection)]);
}
