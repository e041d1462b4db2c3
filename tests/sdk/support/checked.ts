import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { TestContext } from "node:test";
import { listen } from "./loopback.ts";
import { addressOf, present, startCli } from "./world.ts";

export const secret = "whsec_checked";

export interface Check {
  name: string;
  result: string;
  message: string;
  believed: string;
  right: string;
  cause: string;
  command: string;
  sequence: { number: number; type: string; gist: string; status: number }[];
}

export interface Report {
  status: number;
  checks: Check[];
  /** The cause of each failure, by the check's name. */
  failures: Record<string, string>;
}

export async function finish(command: ChildProcess): Promise<{ status: number; output: string }> {
  const [output, [status]] = await Promise.all([text(present(command.stdout)), once(command, "exit")]);
  return { status, output };
}

/** A workspace with the example apps and no account. */
export class Checked {
  readonly folder = mkdtempSync(join(tmpdir(), "billhook's check-"));
  readonly variables = { STRIPE_SECRET_KEY: "", STRIPE_WEBHOOK_SECRET: secret };
  apiBase = "";

  /** With no address, nothing listens there until a check does. */
  static async start(test: TestContext, apiBase?: string): Promise<Checked> {
    const checked = new Checked();
    test.after(() => rmSync(checked.folder, { recursive: true }));
    const placeholder = await listen(() => {});
    placeholder.close();
    checked.apiBase = apiBase ?? placeholder.url;
    await checked.cli("init");
    await checked.cli("apps", "apply", join(import.meta.dirname, "../../../resources/examples/apps.json"));
    return checked;
  }

  cli(...args: string[]): Promise<{ status: number; output: string }> {
    return finish(startCli(["--workspace", join(this.folder, "workspace"), ...args], this.apiBase, this.variables));
  }

  /** Runs one of the example handlers, and gives its address. */
  example(test: TestContext, name: string): Promise<string> {
    const handler = spawn(process.execPath, ["--no-warnings", join(import.meta.dirname, "../handlers", name)], {
      env: { ...this.variables, STRIPE_API_BASE: this.apiBase, PORT: "0", USERS_DB: join(this.folder, "users.db") },
      stdio: ["ignore", "pipe", "inherit"],
    });
    test.after(() => handler.kill());
    return addressOf(handler);
  }

  async check(app: string, ...args: string[]): Promise<Report> {
    const { status, output } = await this.cli(
      "check-handler",
      "--app",
      "scout",
      "--to",
      `${app}/webhook`,
      "--json",
      ...args,
    );
    const checks: Check[] = output ? JSON.parse(output).checks : [];
    const failed = checks.filter(({ result }) => result === "failed");
    return { status, checks, failures: Object.fromEntries(failed.map(({ name, cause }) => [name, cause])) };
  }
}

export function statusAt(app: string): string[] {
  return ["--status-url", `${app}/status/{user}`];
}
