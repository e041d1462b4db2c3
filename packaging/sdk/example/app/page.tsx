import { PricingGrid } from "@billhook/react";
import type { ReactElement } from "react";

export default function PricingPage(): ReactElement {
  const site = process.env.SITE_URL ?? "http://127.0.0.1:3000";
  return (
    <>
      <h1>Pricing</h1>
      <PricingGrid
        intervalDefault="month"
        successUrl={`${site}/account?checkout_session_id={CHECKOUT_SESSION_ID}`}
        cancelUrl={site}
        returnUrl={`${site}/account`}
        signInUrl="#sign-in"
      />
    </>
  );
}
