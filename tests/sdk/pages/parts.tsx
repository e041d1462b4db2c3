"use client";

import { ManageSubscriptionButton, PlanBadge, PlanSummary, PricingGrid, SubscribeButton } from "@billhook/react";
import { useSearchParams } from "next/navigation";
import { useState, type ReactElement } from "react";

/** Added to the example by its test. The parts get an app and a token of their own, from the URL. */
export default function Parts(): ReactElement {
  const params = useSearchParams();
  const own = { appId: params.get("app") ?? "", token: params.get("token") ?? undefined };
  const [urls, setUrls] = useState<string[]>([]);
  const onRedirect = (url: string): void => setUrls([...urls, url]);
  return (
    <>
      <h1>Parts</h1>
      <PlanBadge {...own} />
      <PricingGrid {...own} intervalDefault="year" currency={params.get("currency") ?? undefined} />
      <SubscribeButton {...own} priceId="price_trips_monthly" onRedirect={onRedirect}>
        Buy
      </SubscribeButton>
      {own.appId === "scout" && (
        <>
          <PlanSummary />
          <SubscribeButton priceId="price_desk_monthly">Buy Desk</SubscribeButton>
        </>
      )}
      <ManageSubscriptionButton {...own} onRedirect={onRedirect}>
        Portal
      </ManageSubscriptionButton>
      <p data-testid="urls">{urls.join(" ")}</p>
    </>
  );
}
