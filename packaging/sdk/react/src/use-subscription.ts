"use client";

import type { Subscription } from "@billhook/sdk";
import { useSyncExternalStore } from "react";
import type { Snapshot } from "./account.ts";
import { useAccount, type BillingProps } from "./provider.tsx";
import { subscribes } from "./standing.ts";

export interface SubscriptionState {
  subscription?: Subscription;
  error?: Error;
  isSignedIn: boolean;
  isLoading: boolean;
  /** A read is under way, whether the first or a later one. */
  isRefreshing?: boolean;
  /** Stripe still has a subscription of theirs, even if behind or paused, so a checkout would be refused. */
  isSubscriber: boolean;
  refresh: () => void;
}

const notLoaded: Snapshot = {};

export function useSubscription(props: BillingProps = {}): SubscriptionState {
  const account = useAccount(props);
  const { value, error, isReading } = useSyncExternalStore(account.watch, account.snapshot, () => notLoaded);
  const { isSignedIn } = account;
  return {
    subscription: value,
    error,
    isSignedIn,
    isLoading: isSignedIn && !value && !error,
    isRefreshing: Boolean(isReading),
    isSubscriber: value !== undefined && subscribes(value),
    refresh: account.refresh,
  };
}
