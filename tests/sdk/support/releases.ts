import { createRequire } from "node:module";
import { resolve } from "node:path";
import type Stripe from "stripe";

/** A release of Stripe's own package, installed under a name of its own. */
export interface Release {
  name: string;
  /** The API version that it speaks. */
  version: string;
  /** The day of the last breaking version up to that one. */
  since: string;
}

/** Oldest first. */
export const releases: Release[] = [
  { name: "stripe-8", version: "2020-08-27", since: "2020-08-27" },
  { name: "stripe-14", version: "2023-10-16", since: "2023-10-16" },
  { name: "stripe-17", version: "2025-02-24.acacia", since: "2024-09-30" },
  { name: "stripe-18", version: "2025-08-27.basil", since: "2025-03-31" },
  { name: "stripe-20", version: "2026-02-25.clover", since: "2025-09-30" },
  { name: "stripe-22", version: "2026-08-26.dahlia", since: "2026-03-25" },
  { name: "stripe", version: "2026-12-16.endive", since: "2026-09-30" },
];
export const newest: Release = releases[releases.length - 1];
export const packages: string = resolve(import.meta.dirname, "../../../node_modules");

/** It is typed as the newest, since the older ones all declare the one module `stripe`. */
export function clientOf({ name, version }: Release, key: string, config: Stripe.StripeConfig = {}): Stripe {
  const Client = createRequire(import.meta.url)(name) as typeof Stripe;
  return new Client(key, { apiVersion: version as Stripe.LatestApiVersion, ...config });
}

export interface SdkMethod {
  /** `checkout.sessions.create` */
  name: string;
  verb: string;
  /** With `{id}` for each id. */
  path: string;
}

function routeOf(method: (...args: unknown[]) => unknown): [string, string] | undefined {
  const [, verb, path] = /_makeRequest\('(\w+)', ['`](\/v[12]\/.*?)['`],/.exec(String(method)) ?? [];
  if (verb) return [verb, path.replace(/\$\{.*?\}/g, "{id}")];
  if (!String(method).includes("spec.fullPath")) return undefined;
  // Up to release 20, a method hands a description of its route to its resource.
  let route: [string, string] | undefined;
  const _makeRequest = (_: unknown, spec: { method: string; fullPath: string }): Promise<never> => {
    route = [spec.method, spec.fullPath.replace(/\{.*?\}/g, "{id}")];
    return new Promise(() => {});
  };
  method.call({ _makeRequest, createResourcePathWithSymbols: () => "" });
  return route;
}

function methodsIn(holder: object, prefix: string): SdkMethod[] {
  const own = Object.getOwnPropertyNames(Object.getPrototypeOf(holder) ?? {}).flatMap((name): SdkMethod[] => {
    const method = prefix && name !== "constructor" ? Reflect.get(holder, name) : undefined;
    const route = typeof method === "function" ? routeOf(method) : undefined;
    return route ? [{ name: prefix + name, verb: route[0], path: route[1] }] : [];
  });
  const nested = Object.entries(holder).filter(
    ([key, value]) => !/^(_|stripe$|oauth$|account$)/.test(key) && value instanceof Object && typeof value === "object",
  );
  return [...own, ...nested.flatMap(([key, value]) => methodsIn(value, `${prefix}${key}.`))];
}

const known = new Map<Release, SdkMethod[]>();

/** Read from the package's own code, so that no table of ours says which type belongs to which route. */
export function methodsOf(release: Release): SdkMethod[] {
  // Release 8 hides its routes, but names its methods as 14 does.
  const readable = release === releases[0] ? releases[1] : release;
  const methods = known.get(readable) ?? methodsIn(clientOf(readable, "sk_test_unused"), "");
  known.set(readable, methods);
  return methods;
}
