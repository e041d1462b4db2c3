import assert from "node:assert/strict";
import type { ChildProcess } from "node:child_process";
import { createHmac, generateKeyPairSync, randomBytes, sign, type KeyObject } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { TestContext } from "node:test";
import { checkAgainstOpenApi } from "./openapi.ts";
import { addressOf, present, startCli, World } from "./world.ts";

export const keys = generateKeyPairSync("rsa", { modulusLength: 2048 });
export const publicPem = keys.publicKey.export({ type: "spki", format: "pem" }).toString();

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it has been checked against the OpenAPI document
export type Json = any;
export type Headers = Record<string, string>;
/** Gives the headers that prove who makes a request. */
export type Caller = (method: string, target: string, body: string) => Headers;

export interface Answer {
  status: number;
  headers: globalThis.Headers;
  text: string;
  json: Json;
}

export function now(): number {
  return Math.floor(Date.now() / 1000);
}

export function unsignedJwt(claims: object, alg: string): string {
  const parts = [
    { alg, typ: "JWT" },
    { aud: "billing-platform", exp: now() + 900, ...claims },
  ];
  return parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
}

export function jwt(claims: object, key: KeyObject = keys.privateKey): string {
  const message = unsignedJwt(claims, "RS256");
  return `${message}.${sign("sha256", Buffer.from(message), key).toString("base64url")}`;
}

export const nobody: Caller = () => ({});
export const bearer =
  (token: string): Caller =>
  () => ({ authorization: `Bearer ${token}` });
export const user = (app_id: string, sub: string, claims: object = {}): Caller =>
  bearer(jwt({ app_id, sub, ...claims }));
export const admin: Caller = bearer(jwt({ role: "admin" }));

export function serverOf(app: string, secret = `secret of ${app}`, timestamp?: number): Caller {
  return (method, target, body) => {
    const at = String(timestamp ?? now());
    const digest = createHmac("sha256", secret).update([at, method, target, body].join("\n")).digest("hex");
    return { "x-app-id": app, "x-app-timestamp": at, "x-app-signature": `sha256=${digest}` };
  };
}

/** The example apps, each with these settings laid over its own. */
export function exampleApps(changes: Record<string, object> = {}): { apps: Json[] } {
  const { apps } = JSON.parse(readFileSync(join(import.meta.dirname, "../../../resources/examples/apps.json"), "utf8"));
  const validCode = { scout: { founder: { codes: ["EARLYBIRD"], expires: "2099-01-01" } } } as Record<string, object>;
  return { apps: apps.map((app: Json) => ({ ...app, ...validCode[app.id], ...changes[app.id] })) };
}

/** `billhook-cli serve` on a new workspace, synced with a sandbox whose webhooks it gets. */
export class Server {
  url = "";
  log = "";
  readonly world: World;
  readonly variables: Headers;
  private readonly folder = mkdtempSync(join(tmpdir(), "billhook-api-"));
  /** Under `with-postgres`, a new schema there. */
  private readonly database =
    process.env.TEST_DATABASE && `${process.env.TEST_DATABASE}?schema=t${randomBytes(8).toString("hex")}`;
  private process?: ChildProcess;
  private readonly others: ChildProcess[] = [];

  private constructor(world: World, variables: Headers) {
    const secrets = exampleApps().apps.map(({ id }) => [`BILLHOOK_APP_SECRET_${id.toUpperCase()}`, `secret of ${id}`]);
    const privatePem = keys.privateKey.export({ type: "pkcs8", format: "pem" }).toString();
    this.world = world;
    this.variables = {
      ...Object.fromEntries(secrets),
      PLATFORM_JWT_PRIVATE_KEY: privatePem,
      PLATFORM_JWT_PUBLIC_KEY: publicPem,
      PGPASSWORD: process.env.PGPASSWORD ?? "",
      BILLHOOK_DATA_KEY: randomBytes(32).toString("base64"),
      ...variables,
    };
  }

  static async start(
    test: TestContext,
    setup: { world?: World; apps?: Record<string, object>; variables?: Headers } = {},
  ): Promise<Server> {
    const server = new Server(setup.world ?? (await World.start(test)), setup.variables ?? {});
    test.after(async () => {
      await server.kill();
      // One that still ran would put files back into the folder.
      for (const other of server.others) if (other.kill("SIGKILL")) await once(other, "exit");
      rmSync(server.folder, { recursive: true });
    });
    await server.cli("init", ...(server.database ? ["--database", server.database, "--encrypt"] : []));
    await server.cli("apps", "apply", server.write("apps.json", exampleApps(setup.apps)));
    await server.world.webhooksAbout("");
    await server.cli("sync");
    await server.serve();
    return server;
  }

  get workspace(): string {
    return join(this.folder, "workspace");
  }

  write(name: string, json: unknown): string {
    writeFileSync(join(this.folder, name), JSON.stringify(json));
    return join(this.folder, name);
  }

  startCli(...args: string[]): ChildProcess {
    return startCli(["--workspace", this.workspace, ...args], this.world.apiBase, this.variables);
  }

  /** One more server on the same data. On PostgreSQL it shares no folder, as on another computer. */
  async another(): Promise<string> {
    const workspace = ["--workspace", this.database ? mkdtempSync(join(this.folder, "another-")) : this.workspace];
    const start = (...args: string[]): ChildProcess =>
      startCli([...workspace, ...args], this.world.apiBase, this.variables);
    if (this.database) assert.deepEqual(await once(start("init", "--database", this.database), "exit"), [0, null]);
    const other = start("serve", "--port", "0");
    other.stderr?.resume();
    this.others.push(other);
    return addressOf(other);
  }

  /** Sends the requests at once, to this server and to that one by turns. */
  byTurns(other: string, count: number, request: (i: number) => Promise<Answer>): Promise<Answer[]> {
    const urls = [this.url, other];
    const answers = Array.from({ length: count }, (_, i) => {
      this.url = urls[i % 2];
      return request(i);
    });
    this.url = urls[0];
    return Promise.all(answers);
  }

  async cli(...args: string[]): Promise<Json> {
    const command = this.startCli(...args, "--json");
    const [output, [status]] = await Promise.all([text(present(command.stdout)), once(command, "exit")]);
    assert.equal(status, 0, `${args.join(" ")}: ${output}`);
    return JSON.parse(output);
  }

  fix(...args: string[]): Promise<Json> {
    return this.cli("fix", ...args, "--reason", "ticket", "--yes");
  }

  async serve(port = "0"): Promise<void> {
    this.process = this.startCli("serve", "--port", port);
    this.process.stderr?.on("data", (piece) => (this.log += piece));
    this.url = await addressOf(this.process);
    this.world.relayTo = `${this.url}/stripe/webhook`;
  }

  /** Gives its exit status. */
  async kill(signal: NodeJS.Signals = "SIGKILL"): Promise<number | null> {
    this.world.relayTo = "";
    const running = this.process;
    this.process = undefined;
    return running?.kill(signal) ? (await once(running, "exit"))[0] : null;
  }

  /** `route` is as in `GET /healthz`. Every answer must be as the OpenAPI document says. */
  async ask(caller: Caller, route: string, params?: object, headers: Headers = {}): Promise<Answer> {
    const [method, target] = route.split(" ");
    const isForm = params instanceof URLSearchParams;
    const body = isForm ? params.toString() : params && JSON.stringify(params);
    const type = { "content-type": isForm ? "application/x-www-form-urlencoded" : "application/json" };
    const reply = await fetch(this.url + target, {
      method,
      body,
      redirect: "manual",
      headers: { ...type, ...caller(method, target, body ?? ""), ...headers },
    });
    const answer: Answer = { status: reply.status, headers: reply.headers, text: await reply.text(), json: undefined };
    if (answer.text.startsWith("{")) answer.json = JSON.parse(answer.text);
    assert.equal(reply.headers.get("x-api-version"), "2025-10-01");
    checkAgainstOpenApi(method, target, answer.status, answer.json);
    return answer;
  }

  async ok(caller: Caller, route: string, params?: object): Promise<Json> {
    const answer = await this.ask(caller, route, params);
    assert.equal(answer.status, 200, `${route}: ${answer.text}`);
    return answer.json;
  }

  /** As in `400 INVALID_ARGUMENT`. */
  async refusal(caller: Caller, route: string, params?: object, headers?: Headers): Promise<string> {
    const { status, json } = await this.ask(caller, route, params, headers);
    return `${status} ${json?.error?.code}`;
  }

  /** Waits until the server has had every webhook so far. */
  async settled(): Promise<void> {
    await this.world.webhooksAbout("");
  }

  /** Moves the sandbox's clock, and waits until the server has had what follows. */
  async moveClockPast(iso: string, seconds = 7200): Promise<void> {
    await this.world.moveClockTo(Date.parse(iso) / 1000 + seconds);
    await this.settled();
    await this.ok(admin, "POST /admin/stripe/sync");
  }
}
