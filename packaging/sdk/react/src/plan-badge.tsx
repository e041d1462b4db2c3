"use client";

import type { ReactElement } from "react";
import type { BillingProps } from "./provider.tsx";
import { billingStatusOf } from "./standing.ts";
import { useSubscription } from "./use-subscription.ts";
import { titleOf } from "./words.ts";

export interface PlanBadgeProps extends BillingProps {
  /** For dates. By default the browser's. */
  locale?: string;
}

/** It never guesses: without an answer it shows no plan, rather than the free one. */
export function PlanBadge(props: PlanBadgeProps): ReactElement | null {
  const { subscription, error } = useSubscription(props);
  if (!subscription) return error ? <span className="billhook-badge">Plan unknown</span> : null;
  const status = billingStatusOf(subscription, props.locale);
  return (
    <span className="billhook-badge" data-state={subscription.state} data-billed={subscription.billed?.state}>
      <strong>{titleOf(subscription.tier)}</strong>
      {subscription.is_founder && <span className="billhook-mark"> Founder</span>}
      {status && <span className="billhook-status"> {status}</span>}
    </span>
  );
}
