import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Exchange } from "./loopback.ts";
import { methodsOf, newest, packages, type Release } from "./releases.ts";

/** The package's method for a request, and the ids in its path. */
export function sdkCall({ method, path }: Exchange, release: Release = newest): { name: string; ids: string[] } {
  const calls = methodsOf(release)
    .flatMap((known) => {
      const match = known.verb === method && new RegExp(`^${known.path.replaceAll("{id}", "([^/]+)")}$`).exec(path);
      return match ? [{ name: `stripe.${known.name}`, ids: match.slice(1) }] : [];
    })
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

export function requestLine(exchange: Exchange, release: Release = newest): string {
  const { name, ids } = sdkCall(exchange, release);
  return `void ${name}(${[...ids, paramsOf(exchange.form)].map((value) => JSON.stringify(value)).join(", ")});`;
}

/**
 * The package parses decimals into a class since release 21, and has no exact type for `previous_attributes`.
 * As at Stripe, an older version also gets the fields that were added since, so only the newest may have no others.
 */
function literal(json: unknown, release: Release): string {
  const text = JSON.stringify(json, (key, value) => (key === "previous_attributes" ? undefined : value));
  const parsed = release.since < "2026-03-25" ? text : text.replace(/_decimal":"-?\d+(\.\d+)?"/g, '_decimal":decimal');
  return release === newest ? parsed : `withAdditions(${parsed})`;
}

export function answerLine(exchange: Exchange, release: Release = newest): string {
  const answer = literal(exchange.answer, release).replace("{", "{lastResponse, ");
  return `check<Awaited<ReturnType<typeof ${sdkCall(exchange, release).name}>>>(${answer});`;
}

export function eventLine(event: unknown, release: Release = newest): string {
  return `check<Stripe.Event>(${literal(event, release)});`;
}

const preamble = `import Stripe from "stripe"; declare const stripe: Stripe, decimal: never, lastResponse: never;
  declare function check<T>(value: T): void;
  type Plain<T> = T extends object ? { -readonly [Key in keyof T]: Plain<T[Key]> } : T;
  declare function withAdditions<const T>(value: T): Plain<T>;`;

/** What `tsc` finds wrong with the lines. Of those that differ only in ids and numbers, it sees one. */
export function typeErrors(lines: string[], release: Release = newest): string[] {
  const distinct = new Map(lines.map((line) => [line.replace(/[A-Za-z0-9]*\d[A-Za-z0-9]*/g, "0"), line]));
  const folder = mkdtempSync(join(tmpdir(), "billhook-types-"));
  try {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(join(packages, release.name), join(folder, "node_modules/stripe"));
    const source = [...preamble.split("\n"), ...distinct.values()];
    writeFileSync(join(folder, "recorded.mts"), source.join("\n"));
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
          .replace(/^\S*\((\d+),(\d+)\):/, (_, row, column) => source[row - 1].slice(column - 1, column - 1 + 30))
          .replace(/'\{.{80,}?\}'/g, "'{…}'")
          .trim(),
      );
    assert.equal(tsc.status === 0, errors.length === 0, tsc.stderr);
    return [...new Set(errors)];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
