"use client";

import type { Subscription } from "@billhook/sdk";
import { useSyncExternalStore } from "react";
import type { Loaded } from "./account.ts";
import { useAccount, type BillingProps } from "./provider.tsx";

export interface SubscriptionState {
  subscription?: Subscription;
  error?: Error;
  isSignedIn: boolean;
  isLoading: boolean;
  /** Stripe still has a subscription of theirs, even if behind or paused, so a checkout would be refused. */
  isSubscriber: boolean;
  refresh: () => void;
}

const notLoaded: Loaded<Subscription> = {};
const runningStatuses = ["active", "trialing", "past_due", "unpaid", "paused"];

export function useSubscription(props: BillingProps = {}): SubscriptionState {
  const account = useAccount(props);
  const { value, error } = useSyncExternalStore(account.watch, account.snapshot, () => notLoaded);
  const isSignedIn = Boolean(account.connection.token);
  return {
    subscription: value,
    error,
    isSignedIn,
    isLoading: isSignedIn && !value && !error,
    isSubscriber: runningStatuses.includes(value?.status ?? "") && value?.state !== "ended",
    refresh: account.refresh,
  };
}
