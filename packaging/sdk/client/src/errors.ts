import type { Failure } from "./types.ts";

/** The API's own codes, and two for when no answer of Billhook's came. */
export type ErrorCode = Failure["error"]["code"] | "NO_ANSWER" | "UNEXPECTED_ANSWER";

interface Facts {
  code: ErrorCode;
  message: string;
  status?: number;
  details?: Record<string, unknown>;
  requestId?: string;
  cause?: unknown;
}

export class BillhookError extends Error {
  override name = "BillhookError";
  readonly code: ErrorCode;
  /** Undefined if nothing answered. */
  readonly status?: number;
  readonly details: Record<string, unknown>;
  /** Finds the request in Billhook's log. */
  readonly requestId?: string;

  constructor(facts: Facts) {
    super(facts.message, "cause" in facts ? { cause: facts.cause } : undefined);
    this.code = facts.code;
    this.status = facts.status;
    this.details = facts.details ?? {};
    this.requestId = facts.requestId;
  }
}

export class RateLimitError extends BillhookError {
  override name = "RateLimitError";
  readonly retryAfterSeconds?: number;

  constructor(facts: Facts, retryAfterSeconds?: number) {
    super(facts);
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

/** A checkout for a user who already pays. */
export class AlreadySubscribedError extends BillhookError {
  override name = "AlreadySubscribedError";
  /** Their portal, if it could be opened. */
  readonly manageUrl: string | null;

  constructor(facts: Facts, manageUrl: string | null) {
    super(facts);
    this.manageUrl = manageUrl;
  }
}

export function errorFor(status: number, body: Partial<Failure> | undefined, retryAfter?: number): BillhookError {
  const facts: Facts = body?.error?.code
    ? { ...body.error, status, requestId: body.error.request_id }
    : {
        code: status === 429 ? "RATE_LIMITED" : "UNEXPECTED_ANSWER",
        message: `The answer, with status ${status}, is not one of Billhook's. Check baseUrl and any proxy.`,
        status,
      };
  if (status === 429) return new RateLimitError(facts, retryAfter);
  if (body?.manageUrl !== undefined) return new AlreadySubscribedError(facts, body.manageUrl);
  return new BillhookError(facts);
}
