"use client";

import { QuotaDisplay, useSubscription } from "@billhook/react";
import type { Entitlements } from "@billhook/sdk";
import { useRouter } from "next/navigation";
import { useEffect, type ReactElement } from "react";

/**
 * The entitlements are the server's, as of its render. The plan may change while the page is open or in the
 * browser's history, so when the browser knows another tier both are read anew.
 */
export function Quota({ entitlements, used }: { entitlements?: Entitlements; used: number }): ReactElement {
  const router = useRouter();
  const { subscription, isSubscriber, refresh } = useSubscription();
  const differs = subscription !== undefined && subscription.tier !== entitlements?.tier;
  useEffect(() => {
    if (differs) refresh();
  }, [differs, refresh]);
  useEffect(() => {
    if (differs) router.refresh();
  }, [differs, subscription, router]);

  if (!entitlements) return <p>Your usage cannot be shown just now.</p>;
  if (differs) return <p>Loading your usage…</p>;
  const limit = entitlements.features["limits.scans"];
  return (
    <QuotaDisplay
      plan={entitlements.tier}
      used={used}
      limit={typeof limit === "number" ? limit : null}
      unit="scans"
      upgradeUrl="/"
      hideUpgrade={!subscription || isSubscriber || subscription.payment_pending}
    />
  );
}
