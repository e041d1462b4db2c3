"use client";

import { useId, type ReactElement } from "react";
import { Action, ManageSubscriptionButton, SubscribeButton } from "./buttons.tsx";
import { isCheckout, type Card, type Row } from "./cards.ts";
import type { RedirectProps } from "./use-redirect.ts";
import { amountOf, periodOf, spotsOf, titleOf } from "./words.ts";

export interface PlanCardSettings extends RedirectProps {
  /** Each is the app's own setting by default. */
  successUrl?: string;
  cancelUrl?: string;
  returnUrl?: string;
  /** Where a visitor who is not signed in is sent. */
  signInUrl?: string;
  /** For amounts and dates. By default the browser's. */
  locale?: string;
  headingLevel?: 2 | 3 | 4;
}

interface PlanCardProps {
  card: Card;
  /** Said on the subscriber's own card, if none of its rows is their price. */
  ownPrice?: string;
  founderCodeFor: (row: Row) => string;
  settings: PlanCardSettings;
}

const checkoutLabels = { upgrade: "Upgrade", subscribe: "Subscribe", buyForLife: "Buy for life" };

export function PlanCard({ card, ownPrice, founderCodeFor, settings }: PlanCardProps): ReactElement {
  const { offer, rows, isCurrent, isBilled } = card;
  const id = useId();
  const Heading = `h${settings.headingLevel ?? 2}` as const;

  const actionFor = (row: Row, describedBy: string): ReactElement | null => {
    const { listed, step } = row;
    const isSoldOut = listed.spots_remaining === 0;
    if (step === "none") return null;
    if (step === "owned") return <p>Yours for life</p>;
    if (step === "included") return <p>Included in your plan</p>;
    if (step === "wait") return <Action disabled>Payment pending</Action>;
    if (isCheckout(step))
      return (
        <SubscribeButton
          {...settings}
          priceId={listed.price_id}
          founderCode={founderCodeFor(row)}
          aria-describedby={describedBy}
        >
          {/* The last spot may be held by this user's own unfinished checkout. */}
          {isSoldOut ? "Ask for a spot" : checkoutLabels[step]}
        </SubscribeButton>
      );
    if (isSoldOut) return <Action disabled>Sold out</Action>;
    if (step === "switch")
      return (
        <ManageSubscriptionButton {...settings} switchTo={listed.price_id} aria-describedby={describedBy}>
          Switch to {isBilled ? (listed.plan ? titleOf(listed.plan) : "this price") : offer.title}
        </ManageSubscriptionButton>
      );
    if (!settings.signInUrl) return <Action disabled>Sign in to upgrade</Action>;
    return (
      <a className="billhook-button" href={settings.signInUrl} aria-describedby={describedBy}>
        Sign in to upgrade
      </a>
    );
  };

  const manage = <ManageSubscriptionButton {...settings} />;
  return (
    <li className="billhook-plan" aria-current={isCurrent || undefined}>
      <div className="billhook-plan-title">
        <Heading id={id}>{offer.title}</Heading>
        {isCurrent && <span className="billhook-mark">Your plan</span>}
      </div>
      {offer.description && <p>{offer.description}</p>}
      {rows.map((row, place) => (
        <div key={row.listed.price_id} className="billhook-offer">
          <PriceTag id={`${id}-${place}`} row={row} isNamed={rows.length > 1} locale={settings.locale} />
          {row.isOwn ? manage : actionFor(row, `${id} ${id}-${place}`)}
        </div>
      ))}
      {isBilled && !rows.some((row) => row.isOwn) && (
        <div className="billhook-offer">
          {ownPrice && <p>{ownPrice}</p>}
          {manage}
        </div>
      )}
    </li>
  );
}

function PriceTag(props: { id: string; row: Row; isNamed: boolean; locale?: string }): ReactElement {
  const { id, row, isNamed, locale } = props;
  const { listed, price } = row;
  const spots = row.isOwn ? undefined : listed.spots_remaining;
  return (
    <p id={id} className="billhook-price">
      {isNamed && listed.plan && <span className="billhook-price-name">{titleOf(listed.plan)} </span>}
      <strong>{amountOf(price, locale) ?? (row.isOwn ? "As invoiced" : "Priced at checkout")}</strong> {periodOf(price)}
      {price.price_id !== listed.price_id && (
        <span className="billhook-price-note">
          {" "}
          {row.isFounderPrice ? "Founder price" : "Your price"}
          {listed.unit_amount !== null && `, instead of ${amountOf(listed, locale)}`}
        </span>
      )}
      {spots !== undefined && <span className="billhook-spots"> {spotsOf(spots)}</span>}
    </p>
  );
}
