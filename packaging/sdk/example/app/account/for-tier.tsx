"use client";

import { useSubscription } from "@billhook/react";
import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";

/**
 * Holds what the server rendered for one tier. The plan may change while the page is open, or in the browser's
 * history, so when the browser knows another tier both are read anew.
 */
export function ForTier({ tier, children }: { tier?: string; children: ReactNode }): ReactNode {
  const router = useRouter();
  const { subscription, refresh } = useSubscription();
  const differs = subscription !== undefined && subscription.tier !== tier;
  useEffect(() => {
    if (differs) refresh();
  }, [differs, refresh]);
  useEffect(() => {
    if (differs) router.refresh();
  }, [differs, subscription, router]);
  return differs && tier ? <p>Loading your usage…</p> : children;
}
