"use client";

import { getPricing, type Pricing } from "@billhook/sdk";
import { useCallback } from "react";
import { readTimeoutMs } from "./account.ts";
import { useConnection, type BillingProps } from "./provider.tsx";
import { useAnswer } from "./use-answer.ts";

export interface PricingState {
  pricing?: Pricing;
  error?: Error;
  isLoading: boolean;
  refresh: () => void;
}

export function usePricing(props: BillingProps = {}): PricingState {
  const { appId, baseUrl } = useConnection(props);
  // Past the browser's cache, since spots run out.
  const ask = useCallback(
    (signal: AbortSignal) => getPricing({ appId, baseUrl, signal, timeoutMs: readTimeoutMs, cache: "no-cache" }),
    [appId, baseUrl],
  );
  const [{ value, error }, refresh] = useAnswer(ask);
  return { pricing: value, error, isLoading: !value && !error, refresh };
}
