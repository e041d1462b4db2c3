import { PricingGrid } from "@billhook/react";
import type { ReactElement } from "react";
import { siteUrl } from "./session";

export default function PricingPage(): ReactElement {
  return (
    <>
      <h1>Pricing</h1>
      <PricingGrid
        successUrl={`${siteUrl}/account?checkout_session_id={CHECKOUT_SESSION_ID}`}
        cancelUrl={siteUrl}
        returnUrl={`${siteUrl}/account`}
        signInUrl="#sign-in"
      />
    </>
  );
}
