import { execFile, spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import type { TestContext } from "node:test";
import { promisify } from "node:util";
import { chromium, type Page } from "playwright-core";
import { listen } from "./loopback.ts";
import { Server } from "./server.ts";
import { present, until } from "./world.ts";

const root = resolve(import.meta.dirname, "../../..");
const next = join(root, "node_modules/next/dist/bin/next");
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", npm_config_update_notifier: "false" };

export interface Site {
  url: string;
  server: Server;
  page: Page;
  /** What the page threw or logged, but for refused requests, which the browser logs too. */
  faults: string[];
}

/** The example app, built by Next.js with the packages as `npm pack` gives them. */
export class Example {
  /** Inside the project, where it finds Next.js and React. */
  readonly folder = mkdtempSync(join(root, "build/example-"));
  private readonly app = join(this.folder, "app");

  static async build(test: TestContext): Promise<Example> {
    const example = new Example();
    test.after(() => rmSync(example.folder, { recursive: true }));
    await example.installPackages();
    cpSync(join(root, "packaging/sdk/example"), example.app, { recursive: true });
    mkdirSync(join(example.app, "app/parts"));
    cpSync(join(import.meta.dirname, "../pages/parts.tsx"), join(example.app, "app/parts/page.tsx"));
    await example.run(process.execPath, next, "build", example.app);
    return example;
  }

  async run(program: string, ...args: string[]): Promise<string> {
    return (await promisify(execFile)(program, args, { cwd: this.folder, env })).stdout;
  }

  /** Serves it for the app `scout`, on a new Billhook that gets no webhooks, and opens a browser. */
  async open(test: TestContext): Promise<Site> {
    const { url, close } = await listen(() => undefined); // only to find a free port
    const apps = { scout: { base_url: url, rate_limit_per_minute: 600 }, trips: { founder: { codes: ["FRIEND"] } } };
    const server = await Server.start(test, { apps, variables: { APP_ORIGINS: url } });
    server.world.relayTo = "";
    close();

    const settings = { BILLHOOK_URL: server.url, BILLHOOK_APP_SECRET: "secret of scout", SITE_URL: url };
    const site = spawn(process.execPath, [next, "start", this.app, "-H", "127.0.0.1", "-p", new URL(url).port], {
      env: { ...env, ...settings },
      stdio: ["ignore", "ignore", "inherit"],
    });
    test.after(() => site.kill("SIGKILL"));
    const answers = (): Promise<boolean> => fetch(url).then(Boolean, () => false);
    const [page] = await Promise.all([newPage(test), until(answers)]);

    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => {
      if (line.type() === "error" && !line.text().startsWith("Failed to load resource")) faults.push(line.text());
    });
    return { url, server, page, faults };
  }

  private async installPackages(): Promise<void> {
    writeFileSync(join(this.folder, "package.json"), "{}");
    await this.run("npm", "pack", ...["client", "react"].map((name) => join(root, "packaging/sdk", name)));
    const tarballs = readdirSync(this.folder).filter((name) => name.endsWith(".tgz"));
    await this.run("npm", "install", "--offline", "--legacy-peer-deps", "--no-package-lock", "--no-audit", ...tarballs);
  }
}

async function newPage(test: TestContext): Promise<Page> {
  const places = present(process.env.PATH).split(delimiter);
  const browser = await chromium.launch({
    executablePath: present(places.map((place) => join(place, "chromium")).find(existsSync)),
    args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  test.after(() => browser.close());
  return browser.newPage({ locale: "en-US", timezoneId: "UTC" });
}
