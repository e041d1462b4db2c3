"use client";

import { BillhookError, type Subscription } from "@billhook/sdk";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { Action } from "./buttons.tsx";
import { hasLifetimePlan, planSentenceOf } from "./standing.ts";
import { useCheckoutReturn, type CheckoutOutcome, type CheckoutReturnOptions } from "./use-checkout-return.ts";
import { useSubscription } from "./use-subscription.ts";
import { problemOf, titleOf } from "./words.ts";

export interface CheckoutReturnProps extends CheckoutReturnOptions {
  /** Called once, with the tier that the server gave. Have your server components render anew here. */
  onPaid?: (plan: string) => void;
}

function messageFor(outcome: CheckoutOutcome, subscription?: Subscription): string {
  switch (outcome.status) {
    case "none":
      return "";
    case "checking":
      return "Confirming your payment…";
    case "paid":
      if (outcome.isSubscription) return `Thank you. You are now on the ${titleOf(outcome.plan)} plan.`;
      return subscription && hasLifetimePlan(subscription)
        ? `Thank you. Your payment has come. ${planSentenceOf(subscription)}`
        : "Thank you. Your payment has come.";
    case "pending":
      return "Your payment is not confirmed yet. A bank can take a few days.";
    case "unpaid":
      return "This checkout has not been paid.";
    case "over":
      return `This checkout is over. You are on the ${titleOf(outcome.plan)} plan.`;
    case "failed":
      return isNotTheirs(outcome.error)
        ? "This checkout was not found for your account."
        : `Your payment could not be checked, but do not pay again. ${problemOf(outcome.error)}`;
  }
}

function isNotTheirs(error: Error): boolean {
  return error instanceof BillhookError && ["INVALID_ARGUMENT", "UNAUTHORIZED"].includes(error.code);
}

export function CheckoutReturn({ onPaid, ...options }: CheckoutReturnProps): ReactElement {
  const outcome = useCheckoutReturn(options);
  const { subscription } = useSubscription(options);
  const plan = outcome.status === "paid" ? outcome.plan : undefined;
  const hasTold = useRef(false);
  useEffect(() => {
    if (!plan || hasTold.current) return;
    hasTold.current = true;
    onPaid?.(plan);
  }, [plan, onPaid]);

  const error = outcome.status === "failed" && outcome.error;
  useEffect(() => {
    if (error) console.warn(error);
  }, [error]);

  const [hasAskedAgain, setHasAskedAgain] = useState(false);
  const isCheckingAgain = hasAskedAgain && outcome.status === "checking"; // the button stays, and keeps the focus
  const mayChange = outcome.status === "pending" || (outcome.status === "failed" && !isNotTheirs(outcome.error));
  const checkAgain = (): void => {
    setHasAskedAgain(true);
    if (mayChange) outcome.checkAgain();
  };
  // The live region is there from the start, or screen readers would miss what it comes to say.
  return (
    <div className="billhook-return" data-status={outcome.status}>
      <p role="status">{messageFor(outcome, subscription)}</p>
      {(mayChange || isCheckingAgain) && (
        <Action onClick={checkAgain} isPending={isCheckingAgain} pendingLabel="Checking…">
          Check again
        </Action>
      )}
    </div>
  );
}
