"use client";

import { CheckoutReturn } from "@billhook/react";
import { useRouter } from "next/navigation";
import type { ReactElement } from "react";

/** The server rendered the page before the payment was known, so it is asked to again. */
export function Welcome(): ReactElement {
  const router = useRouter();
  return <CheckoutReturn onPaid={() => router.refresh()} />;
}
