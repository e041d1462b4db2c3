"use client";

import { getFounderPrices, type FounderPrices } from "@billhook/sdk";
import { useMemo } from "react";
import { readTimeoutMs } from "./account.ts";
import { useAccount, type BillingProps } from "./provider.tsx";
import { useAnswer } from "./use-answer.ts";
import { useSubscription } from "./use-subscription.ts";

export interface FounderPricesState {
  /** Undefined for a user who is no founder and gives no code. */
  founderPrices?: FounderPrices;
  error?: Error;
  isLoading: boolean;
  refresh: () => void;
}

/** Each code is a request, and few are allowed, so do not pass one that is still being typed. */
export function useFounderPrices(props: BillingProps & { founderCode?: string } = {}): FounderPricesState {
  const account = useAccount(props);
  const isFounder = useSubscription(props).subscription?.is_founder;
  const founderCode = props.founderCode?.trim() || undefined;
  const ask = useMemo(
    () =>
      isFounder || founderCode
        ? (signal: AbortSignal) =>
            account.call((options) => getFounderPrices({ ...options, founderCode, signal, timeoutMs: readTimeoutMs }))
        : undefined,
    [account, isFounder, founderCode],
  );
  const [{ value, error }, refresh] = useAnswer(ask);
  return { founderPrices: value, error, isLoading: Boolean(ask) && !value && !error, refresh };
}
