import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import Stripe from "stripe";
import type { Exchange } from "./loopback.ts";

interface SdkMethod {
  name: string;
  verb: string;
  path: RegExp;
}

/** Read from the package's own code, so that no table of ours says which type belongs to which route. */
function methodsOf(holder: object, name: string): SdkMethod[] {
  const own = Object.getOwnPropertyNames(Object.getPrototypeOf(holder) ?? {}).flatMap((method): SdkMethod[] => {
    const [, verb, path] =
      /_makeRequest\('(\w+)', ['`](\/v1\/.*?)['`],/.exec(String(Reflect.get(holder, method))) ?? [];
    return verb && method !== "constructor"
      ? [{ name: `${name}.${method}`, verb, path: new RegExp(`^${path.replace(/\$\{.*?\}/g, "([^/]+)")}$`) }]
      : [];
  });
  const nested = Object.entries(holder).filter(
    ([key, value]) => !key.startsWith("_") && key !== "stripe" && value instanceof Object && typeof value === "object",
  );
  return [...own, ...nested.flatMap(([key, value]) => methodsOf(value, `${name}.${key}`))];
}

const methods: SdkMethod[] = methodsOf(new Stripe("sk_test_unused"), "stripe");

/** The package's method for a request, and the ids in its path. */
export function sdkCall({ method, path }: Exchange): { name: string; ids: string[] } {
  const calls = methods
    .filter((known) => known.verb === method && known.path.test(path))
    .map((known) => ({ name: known.name, ids: known.path.exec(path)?.slice(1) ?? [] }))
    .sort((a, b) => a.ids.length - b.ids.length);
  assert.ok(calls.length > 0, `Stripe's package has no ${method} ${path}`);
  return calls[0];
}

type Tree = Record<string, unknown>;

/** A form has only text, so what looks like a number or a flag is taken for one. */
function paramsOf(form: string): Tree {
  const params: Tree = {};
  for (const [name, value] of new URLSearchParams(form)) {
    const keys = name.replaceAll("]", "").split("[");
    const parent = keys
      .slice(0, -1)
      .reduce((tree, key, i) => (tree[key] ??= /^\d+$/.test(keys[i + 1]) ? [] : {}) as Tree, params);
    const isFreeText = ["metadata", "payload", "client_reference_id"].some((key) => keys.includes(key));
    parent[keys[keys.length - 1]] = !isFreeText && /^(-?\d+|true|false)$/.test(value) ? JSON.parse(value) : value;
  }
  return params;
}

export function requestLine(exchange: Exchange): string {
  const { name, ids } = sdkCall(exchange);
  return `void ${name}(${[...ids, paramsOf(exchange.form)].map((value) => JSON.stringify(value)).join(", ")});`;
}

/** The package parses decimals into a class, and has no exact type for `previous_attributes`. */
function literal(json: unknown): string {
  const text = JSON.stringify(json, (key, value) => (key === "previous_attributes" ? undefined : value));
  return text.replace(/_decimal":"-?\d+(\.\d+)?"/g, '_decimal":decimal');
}

export function answerLine(exchange: Exchange): string {
  return `check<Awaited<ReturnType<typeof ${sdkCall(exchange).name}>>>({lastResponse, ${literal(exchange.answer).slice(1)});`;
}

export function eventLine(event: unknown): string {
  return `check<Stripe.Event>(${literal(event)});`;
}

/** What `tsc` finds wrong with the lines. Of those that differ only in ids and numbers, it sees one. */
export function typeErrors(lines: string[]): string[] {
  const distinct = new Map(lines.map((line) => [line.replace(/[A-Za-z0-9]*\d[A-Za-z0-9]*/g, "0"), line]));
  const preamble = `import Stripe from "stripe"; declare const stripe: Stripe, decimal: Stripe.Decimal, lastResponse: never;
    declare function check<T>(value: T): void;`;
  const packages = resolve(import.meta.dirname, "../../../node_modules");
  const folder = mkdtempSync(join(tmpdir(), "billhook-types-"));
  try {
    symlinkSync(packages, join(folder, "node_modules"));
    writeFileSync(join(folder, "recorded.mts"), [preamble, ...distinct.values()].join("\n"));
    const options = ["--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext", "recorded.mts"];
    const tsc = spawnSync(process.execPath, [join(packages, "typescript/bin/tsc"), ...options], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 1 << 28,
    });
    const errors = tsc.stdout
      .split(/\n(?=\S)/)
      .filter(Boolean)
      .map((error) =>
        error
          .replace(/^\S+/, "")
          .replace(/'\{.{80,}?\}'/g, "'{…}'")
          .trim(),
      );
    assert.equal(tsc.status === 0, errors.length === 0, tsc.stderr);
    return [...new Set(errors)];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
