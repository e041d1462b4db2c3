import { BillhookError, errorFor } from "./errors.ts";
import { baseUrlOf, required, type AppOptions, type Proof, type Repeatable } from "./options.ts";

const apiVersion = "2025-10-01";
const usualTimeoutMs = 30_000;
const firstWaitMs = 250;

export interface Call {
  method: "GET" | "POST";
  path: string;
  /** Those that are undefined are left out. */
  params?: Record<string, unknown>;
  proof?: Proof;
  cache?: RequestInit["cache"];
}

type Outcome = { answer: object } | { error: BillhookError; retryAfter?: number };

/** Every try has the same idempotency key, so trying again never acts twice. */
export async function send<Answer>(options: AppOptions & Repeatable, call: Call): Promise<Answer> {
  const key = call.method === "POST" ? required("idempotencyKey", options.idempotencyKey ?? randomKey()) : undefined;
  const { maxRetries = 2, maxWaitSeconds = 10 } = options;
  for (let retries = 0; ; ++retries) {
    const outcome = await outcomeOf(options, call, key);
    if ("answer" in outcome) return outcome.answer as Answer;

    const { error, retryAfter = 0 } = outcome;
    const mayPass = error.status === undefined || [408, 429, 502, 503, 504].includes(error.status);
    if (!(mayPass && retries < maxRetries && retryAfter <= maxWaitSeconds)) throw error;
    const backoffMs = Math.min(firstWaitMs * 2 ** retries, 1000 * maxWaitSeconds);
    await pause(1000 * retryAfter + backoffMs * (1 + Math.random()), options.signal);
  }
}

/** Waits for an earlier try that is still running, whose answer is then this one's. */
async function outcomeOf(options: AppOptions, call: Call, key?: string): Promise<Outcome> {
  const deadline = Date.now() + (options.timeoutMs ?? usualTimeoutMs);
  for (;;) {
    const outcome = await exchange(options, await requestFor(options, call, key));
    const seconds = "error" in outcome && outcome.error.status === 409 && outcome.error.details.retry_after;
    if (typeof seconds !== "number" || Date.now() >= deadline) return outcome;
    await pause(1000 * seconds, options.signal);
  }
}

async function requestFor(options: AppOptions, call: Call, key?: string): Promise<[URL, RequestInit]> {
  const { method, proof } = call;
  const params = { ...call.params, ...(proof && "sign" in proof && { user_id: proof.userId }) };
  const target = call.path + (method === "GET" ? queryOf(params) : "");
  const body = method === "POST" ? JSON.stringify(params) : undefined;

  const headers = new Headers(proof && (await headersFor(proof, method, target, body ?? "")));
  headers.set("X-API-Version", apiVersion);
  if (body) headers.set("Content-Type", "application/json");
  if (key) headers.set("Idempotency-Key", key);
  // A redirect is not followed, since it would take the proof elsewhere.
  const request: RequestInit = { method, headers, body, redirect: "manual", cache: call.cache ?? "no-store" };
  return [new URL(baseUrlOf(options) + target, globalThis.location?.href), request];
}

async function headersFor(proof: Proof, method: string, target: string, body: string): Promise<Record<string, string>> {
  if ("sign" in proof) return proof.sign(method, target, body);
  return { Authorization: `Bearer ${required("token", proof.token).trim()}` };
}

function queryOf(params: Record<string, unknown>): string {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query && `?${query}`;
}

async function exchange(options: AppOptions, [url, request]: [URL, RequestInit]): Promise<Outcome> {
  const timeout = AbortSignal.timeout(options.timeoutMs ?? usualTimeoutMs);
  const signal = options.signal ? AbortSignal.any([options.signal, timeout]) : timeout;
  let response: Response;
  let body: object | undefined;
  try {
    response = await (options.fetch ?? fetch)(url, { ...request, signal });
    body = objectIn(await response.text());
  } catch (cause) {
    options.signal?.throwIfAborted();
    // Next.js steers its rendering by errors that its `fetch` throws.
    if (cause instanceof Error && "digest" in cause) throw cause;
    const message = `Billhook at ${url.origin} did not answer${timeout.aborted ? " in time" : ""}.`;
    return { error: new BillhookError({ code: "NO_ANSWER", message, cause }) };
  }
  if (response.ok && body && response.headers.has("X-API-Version")) return { answer: body };
  const retryAfter = secondsIn(response.headers.get("Retry-After"));
  return { error: errorFor(response.status, body, retryAfter), retryAfter };
}

function objectIn(text: string): object | undefined {
  try {
    const json: unknown = JSON.parse(text);
    return json && typeof json === "object" ? json : undefined;
  } catch {
    return undefined;
  }
}

/** Billhook gives seconds, and a proxy may give a date. */
function secondsIn(retryAfter: string | null): number | undefined {
  if (!retryAfter) return undefined;
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds));
}

/** Not `randomUUID`, which a page on plain HTTP lacks. */
function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", abort);
      resolve();
    }, ms);
    signal?.addEventListener("abort", abort, { once: true });
  });
}
