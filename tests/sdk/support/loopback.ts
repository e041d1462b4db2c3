import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export type Handler = (request: IncomingMessage, body: string, response: ServerResponse) => Promise<void> | void;

export interface Loopback {
  url: string;
  close: () => void;
}

export async function listen(handle: Handler): Promise<Loopback> {
  const server: Server = createServer((request, response) => {
    void text(request).then((body) => handle(request, body, response));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: (): void => server.close().closeAllConnections(),
  };
}

export interface Exchange {
  method: string;
  path: string;
  form: string;
  fromBillhook: boolean;
  status: number;
  answer: unknown;
}

/** Sees each of Billhook's requests first. It may delay it, fail it, or have the answer to it lost. */
export type Meddler = (path: string) => Promise<"pass" | "fail" | "lose">;

/** Passes each request on to `target`, and notes it with its answer. */
export function record(target: string, exchanges: Exchange[], meddle: Meddler): Promise<Loopback> {
  return listen(async (request, body, response) => {
    const url = new URL(request.url ?? "", target);
    const fromBillhook = request.headers["user-agent"]?.startsWith("Billhook/") ?? false;
    const fate = fromBillhook ? await meddle(url.pathname) : "pass";
    if (fate === "fail") return void response.writeHead(503).end('{"error": {"message": "Down."}}');
    const headers = new Headers();
    for (const name of ["authorization", "content-type", "idempotency-key", "stripe-version"]) {
      const value = request.headers[name];
      if (typeof value === "string") headers.set(name, value);
    }
    const reply = await fetch(url, { method: request.method, headers, body: body || undefined });
    const answer = await reply.text();
    exchanges.push({
      method: request.method ?? "",
      path: url.pathname,
      form: body || url.search.slice(1),
      fromBillhook,
      status: reply.status,
      answer: JSON.parse(answer),
    });
    if (fate === "lose") return void response.writeHead(502).end();
    response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(answer);
  });
}
