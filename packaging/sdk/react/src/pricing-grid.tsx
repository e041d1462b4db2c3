"use client";

import { useId, useState, type ReactElement } from "react";
import { Action } from "./buttons.tsx";
import { hasBothIntervals, offersOf, type Interval } from "./offers.ts";
import { PlanCard, type PlanCardSettings } from "./plan-card.tsx";
import { usePricing } from "./use-pricing.ts";
import { useSubscription } from "./use-subscription.ts";

export interface PricingGridProps extends PlanCardSettings {
  intervalDefault?: Interval;
  /** For plans with prices in several. By default the commonest. */
  currency?: string;
  hideFounderCode?: boolean;
}

export function PricingGrid({
  intervalDefault = "month",
  currency,
  hideFounderCode,
  ...settings
}: PricingGridProps): ReactElement {
  const { pricing, error, refresh } = usePricing(settings);
  const user = useSubscription(settings);
  const [interval, setInterval] = useState(intervalDefault);
  const [founderCode, setFounderCode] = useState("");

  // Without their plan, someone who pays would be asked to upgrade.
  const problem = error ?? (user.subscription ? undefined : user.error);
  const loadAgain = (): void => {
    refresh();
    user.refresh();
  };
  if (problem)
    return (
      <Action onClick={loadAgain} error={problem}>
        Load the prices again
      </Action>
    );
  if (!pricing) return <p role="status">Loading the prices…</p>;
  if (pricing.plans.length === 0) return <p>There are no plans on sale.</p>;

  const mayBuy = user.isSignedIn && !user.isLoading && !user.isSubscriber;
  return (
    <section className="billhook-pricing" aria-label="Plans">
      <div className="billhook-choices">
        {hasBothIntervals(pricing.plans) && <IntervalSwitch value={interval} onChange={setInterval} />}
        <span role="status">{user.isSubscriber && "You have a subscription."}</span>
        {mayBuy && !hideFounderCode && (
          <label className="billhook-code">
            Founder code
            <input
              value={founderCode}
              onChange={(event) => setFounderCode(event.target.value)}
              maxLength={100}
              autoComplete="off"
              spellCheck={false}
            />
          </label>
        )}
      </div>
      <ul className="billhook-plans">
        {offersOf(pricing.plans, interval, currency).map((offer) => (
          <PlanCard
            key={`${offer.tier} ${offer.product_id}`}
            offer={offer}
            founderCode={founderCode}
            settings={settings}
          />
        ))}
      </ul>
    </section>
  );
}

function IntervalSwitch({ value, onChange }: { value: Interval; onChange: (value: Interval) => void }): ReactElement {
  const name = useId();
  return (
    <div className="billhook-intervals" role="radiogroup" aria-label="Billing period">
      {(["month", "year"] as const).map((interval) => (
        <label key={interval}>
          <input type="radio" name={name} checked={value === interval} onChange={() => onChange(interval)} />
          {interval === "month" ? "Monthly" : "Yearly"}
        </label>
      ))}
    </div>
  );
}
