"use client";

import type { ReactElement } from "react";
import { Action, ManageSubscriptionButton } from "./buttons.tsx";
import { priceSentenceOf, standingOf } from "./standing.ts";
import type { RedirectProps } from "./use-redirect.ts";
import { useSubscription } from "./use-subscription.ts";

export interface PlanSummaryProps extends RedirectProps {
  /** Where the portal leads back to. By default the app's own setting. */
  returnUrl?: string;
  /** For amounts and dates. By default the browser's. */
  locale?: string;
}

/** For an account page. A user with no customer at Stripe has no portal, and gets no button. */
export function PlanSummary({ locale, ...settings }: PlanSummaryProps): ReactElement | null {
  const { subscription, error, isSignedIn, isSubscriber, isRefreshing, refresh } = useSubscription(settings);
  if (!isSignedIn) return null;
  const price = subscription && priceSentenceOf(subscription, locale);
  return (
    <div className="billhook-summary" data-state={subscription?.billed?.state ?? subscription?.state}>
      {subscription && <p>{standingOf(subscription, locale)}</p>}
      {price && <p>{price}</p>}
      {(subscription?.has_customer || isSubscriber) && <ManageSubscriptionButton {...settings} />}
      {!subscription && !error && <p>Loading your plan…</p>}
      {!subscription && error && (
        <Action onClick={refresh} error={error} isPending={isRefreshing} pendingLabel="Loading your plan…">
          Load your plan again
        </Action>
      )}
    </div>
  );
}
