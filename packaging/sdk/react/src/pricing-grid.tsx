"use client";

import type { Plan } from "@billhook/sdk";
import { useId, useState, type ReactElement } from "react";
import { Action, ManageSubscriptionButton } from "./buttons.tsx";
import { cardsOf, isCheckout, type Row } from "./cards.ts";
import { FounderCodeField, useFounderCode } from "./founder-code.tsx";
import { hasBothIntervals, offersOf, type Interval } from "./offers.ts";
import { PlanCard, type PlanCardSettings } from "./plan-card.tsx";
import { useAccount } from "./provider.tsx";
import { priceSentenceOf, standingOf } from "./standing.ts";
import { recall, remember } from "./tab-memory.ts";
import { usePricing } from "./use-pricing.ts";
import { useSubscription, type SubscriptionState } from "./use-subscription.ts";

export interface PricingGridProps extends PlanCardSettings {
  /** By default a subscriber's own, else the month. */
  intervalDefault?: Interval;
  /** For plans with prices in several. By default a subscriber's own, else the commonest. */
  currency?: string;
  hideFounderCode?: boolean;
}

const loading = <p role="status">Loading the prices…</p>;

export function PricingGrid(props: PricingGridProps): ReactElement {
  const { pricing, error, isLoading, refresh } = usePricing(props);
  const user = useSubscription(props);
  const { key } = useAccount(props);

  // Without their plan, someone who pays would be asked to upgrade, and a founder shown the wrong prices.
  const problem = error ?? (user.subscription ? undefined : user.error);
  const loadAgain = (): void => {
    refresh();
    user.refresh();
  };
  if (problem) return <LoadAgain onClick={loadAgain} error={problem} isPending={isLoading || user.isRefreshing} />;
  if (!pricing || user.isLoading) return loading;
  return <Plans key={key} memoryKey={`interval ${key}`} plans={pricing.plans} user={user} grid={props} />;
}

function LoadAgain(props: { onClick: () => void; error: Error; isPending?: boolean }): ReactElement {
  return (
    <Action {...props} pendingLabel="Loading the prices…">
      Load the prices again
    </Action>
  );
}

interface PlansProps {
  plans: Plan[];
  user: SubscriptionState;
  grid: PricingGridProps;
  memoryKey: string;
}

function Plans({ plans, user, grid, memoryKey }: PlansProps): ReactElement {
  const { intervalDefault, currency, hideFounderCode, ...settings } = grid;
  const { subscription } = user;
  const ownPrice = subscription?.billed?.price;
  const [chosen, setChosen] = useState(() => recall(memoryKey));
  const interval = (chosen ?? intervalDefault ?? ownPrice?.interval) === "year" ? "year" : "month";
  const choose = (value: Interval): void => {
    setChosen(value);
    remember(memoryKey, value);
  };

  const offers = offersOf(plans, interval, currency ?? ownPrice?.currency);
  const mayBuy = cardsOf(offers, {}, subscription).some(({ rows }) => rows.some(({ step }) => isCheckout(step)));
  const takesCode = mayBuy && !subscription?.is_founder && !hideFounderCode;
  const code = useFounderCode(settings, takesCode);
  if (subscription?.is_founder && code.error) return <LoadAgain onClick={code.refresh} error={code.error} />;
  if (subscription?.is_founder && code.isLoading) return loading;

  const cards = cardsOf(offers, code.founderPrices?.prices ?? {}, subscription);
  // Once a code is applied, a plan that it leaves at the standard price is sold at the price shown.
  const founderCodeFor = (row: Row): string =>
    code.founderPrices?.founder_code === "valid" && !row.isFounderPrice ? "" : code.typed;
  const hasNews = subscription && (subscription.state !== "none" || subscription.payment_pending);
  return (
    <section className="billhook-pricing" aria-label="Plans">
      <div className="billhook-choices">
        <span role="status" className="billhook-standing">
          {hasNews && standingOf(subscription, settings.locale)}
        </span>
        {user.isSubscriber && !cards.some((card) => card.isBilled) && <ManageSubscriptionButton {...settings} />}
        {hasBothIntervals(plans) && <IntervalSwitch value={interval} onChange={choose} />}
        {takesCode && (
          <FounderCodeField
            code={code}
            changesAPrice={cards.some(({ rows }) => rows.some((row) => row.isFounderPrice))}
          />
        )}
      </div>
      {cards.length === 0 && <p>There are no plans on sale.</p>}
      <ul className="billhook-plans">
        {cards.map((card) => (
          <PlanCard
            key={`${card.offer.tier} ${card.offer.product_id}`}
            card={card}
            ownPrice={subscription && priceSentenceOf(subscription, settings.locale)}
            founderCodeFor={founderCodeFor}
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
