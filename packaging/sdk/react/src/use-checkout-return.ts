"use client";

import type { Reconciliation } from "@billhook/sdk";
import { useMemo, useSyncExternalStore } from "react";
import { progressOf } from "./account.ts";
import { useAccount, type BillingProps } from "./provider.tsx";
import { useAnswer } from "./use-answer.ts";
import { useSubscription } from "./use-subscription.ts";

export interface CheckoutReturnOptions extends BillingProps {
  /** By default the page's `checkout_session_id` or `session_id` parameter. */
  sessionId?: string;
}

export type CheckoutOutcome =
  | { status: "none" | "checking" }
  | { status: Reconciliation["outcome"]; plan: string; isSubscription: boolean }
  | { status: "failed"; error: Error };

export type CheckoutReturnState = CheckoutOutcome & { checkAgain: () => void };

function sessionIdInUrl(): string {
  const params = new URLSearchParams(location.search);
  return params.get("checkout_session_id") ?? params.get("session_id") ?? "";
}

function watchHistory(listener: () => void): () => void {
  addEventListener("popstate", listener);
  return () => removeEventListener("popstate", listener);
}

/** The URL only says which session to ask about. The outcome is the server's. */
export function useCheckoutReturn(options: CheckoutReturnOptions = {}): CheckoutReturnState {
  const account = useAccount(options);
  const inUrl = useSyncExternalStore(watchHistory, sessionIdInUrl, () => "");
  const sessionId = options.sessionId ?? inUrl;
  const progress = progressOf(useSubscription(options).subscription);
  const ask = useMemo(
    () => (sessionId ? () => account.settle(sessionId, progress) : undefined),
    [account, sessionId, progress],
  );
  const [{ value, error }, askAgain] = useAnswer(ask);

  const checkAgain = (): void => {
    account.forget(sessionId);
    askAgain();
  };
  if (error) return { status: "failed", error, checkAgain };
  if (!value) return { status: sessionId ? "checking" : "none", checkAgain };
  return { status: value.outcome, plan: value.plan, isSubscription: value.stripeSubscriptionId !== null, checkAgain };
}
