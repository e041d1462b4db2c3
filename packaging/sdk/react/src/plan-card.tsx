"use client";

import { formatAmount, type Price } from "@billhook/sdk";
import { useId, type ReactElement } from "react";
import { Action, ManageSubscriptionButton, SubscribeButton } from "./buttons.tsx";
import type { Offer } from "./offers.ts";
import type { RedirectProps } from "./use-redirect.ts";
import { useSubscription } from "./use-subscription.ts";
import { periodOf, spotsOf, titleOf } from "./words.ts";

export interface PlanCardSettings extends RedirectProps {
  /** Each is the app's own setting by default. */
  successUrl?: string;
  cancelUrl?: string;
  returnUrl?: string;
  /** Where a visitor without a token is sent. */
  signInUrl?: string;
  /** For amounts. By default the browser's. */
  locale?: string;
  headingLevel?: 2 | 3 | 4;
}

interface PlanCardProps {
  offer: Offer;
  founderCode: string;
  settings: PlanCardSettings;
}

export function PlanCard({ offer, founderCode, settings }: PlanCardProps): ReactElement {
  const { subscription, isSignedIn, isLoading, isSubscriber } = useSubscription(settings);
  const id = useId();
  const Heading = `h${settings.headingLevel ?? 2}` as const;
  const isCurrent = subscription?.tier === offer.tier;

  const actionFor = (price: Price, describedBy: string): ReactElement => {
    const isSoldOut = price.spots_remaining === 0;
    if (isLoading) return <Action disabled>Loading…</Action>;
    if (isSignedIn)
      return (
        <SubscribeButton
          {...settings}
          priceId={price.price_id}
          founderCode={founderCode}
          aria-describedby={describedBy}
        >
          {/* The last spot may be held by this user's own unfinished checkout. */}
          {isSoldOut ? "Ask for a spot" : "Upgrade"}
        </SubscribeButton>
      );
    if (isSoldOut) return <Action disabled>Sold out</Action>;
    if (!settings.signInUrl) return <Action disabled>Sign in to upgrade</Action>;
    return (
      <a className="billhook-button" href={settings.signInUrl} aria-describedby={describedBy}>
        Sign in to upgrade
      </a>
    );
  };

  return (
    <li className="billhook-plan" aria-current={isCurrent || undefined}>
      <div className="billhook-plan-title">
        <Heading id={id}>{offer.title}</Heading>
        {isCurrent && <span className="billhook-mark">Your plan</span>}
      </div>
      {offer.description && <p>{offer.description}</p>}
      {offer.prices.map((price, place) => (
        <div key={price.price_id} className="billhook-offer">
          <PriceTag id={`${id}-${place}`} price={price} isNamed={offer.prices.length > 1} locale={settings.locale} />
          {!isSubscriber && actionFor(price, `${id} ${id}-${place}`)}
        </div>
      ))}
      {isSubscriber && <ManageSubscriptionButton {...settings} />}
    </li>
  );
}

function PriceTag({
  id,
  price,
  isNamed,
  locale,
}: {
  id: string;
  price: Price;
  isNamed: boolean;
  locale?: string;
}): ReactElement {
  return (
    <p id={id} className="billhook-price">
      {isNamed && price.plan && <span className="billhook-price-name">{titleOf(price.plan)} </span>}
      <strong>
        {price.unit_amount === null ? "Priced at checkout" : formatAmount(price.unit_amount, price.currency, locale)}
      </strong>{" "}
      {periodOf(price)}
      {price.spots_remaining !== undefined && <span className="billhook-spots"> {spotsOf(price.spots_remaining)}</span>}
    </p>
  );
}
