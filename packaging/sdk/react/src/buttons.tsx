"use client";

import { AlreadySubscribedError, type Order } from "@billhook/sdk";
import { useEffect, type ReactElement, type ReactNode } from "react";
import { useCheckout, usePortal, type RedirectProps } from "./use-redirect.ts";
import { problemOf } from "./words.ts";

interface ButtonProps {
  children?: ReactNode;
  className?: string;
  disabled?: boolean;
  "aria-describedby"?: string;
}

export type SubscribeButtonProps = RedirectProps & ButtonProps & Omit<Order, "priceId" | "plan"> & { priceId: string };

export type ManageSubscriptionButtonProps = RedirectProps & ButtonProps & { returnUrl?: string };

export function SubscribeButton(props: SubscribeButtonProps): ReactElement {
  const { priceId, founderCode, quantity, addons, trialDays, mode, successUrl, cancelUrl } = props;
  const { start, isPending, error } = useCheckout(props);
  const order = { priceId, founderCode, quantity, addons, trialDays, mode, successUrl, cancelUrl };
  return (
    <Action {...props} onClick={() => void start(order)} isPending={isPending} error={error}>
      {props.children ?? "Upgrade"}
    </Action>
  );
}

export function ManageSubscriptionButton(props: ManageSubscriptionButtonProps): ReactElement {
  const { start, isPending, error } = usePortal(props);
  return (
    <Action {...props} onClick={() => void start({ returnUrl: props.returnUrl })} isPending={isPending} error={error}>
      {props.children ?? "Manage billing"}
    </Action>
  );
}

export function Action(
  props: ButtonProps & { onClick?: () => void; isPending?: boolean; error?: Error },
): ReactElement {
  const { isPending, error } = props;
  // While pending it is not `disabled`, which would take the keyboard's focus away.
  return (
    <span className="billhook-action">
      <button
        type="button"
        className={props.className ?? "billhook-button"}
        disabled={props.disabled}
        aria-disabled={isPending || undefined}
        aria-busy={isPending || undefined}
        aria-describedby={props["aria-describedby"]}
        onClick={props.onClick}
      >
        {props.children}
      </button>
      {error && <Problem error={error} />}
    </span>
  );
}

function Problem({ error }: { error: Error }): ReactElement {
  // The buyer's words hide the cause, which a developer needs.
  useEffect(() => console.warn(error), [error]);
  const manageUrl = error instanceof AlreadySubscribedError && error.manageUrl;
  return (
    <span role="alert" className="billhook-problem">
      {problemOf(error)} {manageUrl && <a href={manageUrl}>Manage billing</a>}
    </span>
  );
}
