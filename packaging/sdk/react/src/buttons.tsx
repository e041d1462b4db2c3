"use client";

import { AlreadySubscribedError, type Order } from "@billhook/sdk";
import { useEffect, useState, type ReactElement, type ReactNode } from "react";
import { useAccount } from "./provider.tsx";
import { useCheckout, usePortal, type PortalRequest, type Redirect, type RedirectProps } from "./use-redirect.ts";
import { problemOf } from "./words.ts";

interface ButtonProps {
  children?: ReactNode;
  /** Shown instead while the button waits. */
  pendingLabel?: ReactNode;
  className?: string;
  disabled?: boolean;
  "aria-describedby"?: string;
}

export type SubscribeButtonProps = RedirectProps & ButtonProps & Omit<Order, "priceId" | "plan"> & { priceId: string };

export type ManageSubscriptionButtonProps = RedirectProps & ButtonProps & PortalRequest;

export function SubscribeButton(props: SubscribeButtonProps): ReactElement {
  const { priceId, founderCode, quantity, addons, trialDays, mode, successUrl, cancelUrl } = props;
  const order = { priceId, founderCode, quantity, addons, trialDays, mode, successUrl, cancelUrl };
  const action = useAction(props, useCheckout(props), order);
  return (
    <Action {...props} {...action} pendingLabel={props.pendingLabel ?? "Opening checkout…"}>
      {props.children ?? "Upgrade"}
    </Action>
  );
}

export function ManageSubscriptionButton(props: ManageSubscriptionButtonProps): ReactElement {
  const action = useAction(props, usePortal(props), { returnUrl: props.returnUrl, switchTo: props.switchTo });
  return (
    <Action {...props} {...action} pendingLabel={props.pendingLabel ?? "Opening billing…"}>
      {props.children ?? "Manage billing"}
    </Action>
  );
}

interface ActionState {
  onClick?: () => void;
  isPending?: boolean;
  error?: Error;
}

/** An error is shown only until the request or the user changes, as when a founder code is corrected. */
function useAction<Request>(props: RedirectProps, redirect: Redirect<Request>, request: Request): ActionState {
  const asked = JSON.stringify([useAccount(props).key, request]);
  const [tried, setTried] = useState<string>();
  if (tried !== undefined && tried !== asked) setTried(undefined);
  const onClick = (): void => {
    setTried(asked);
    void redirect.start(request);
  };
  return { onClick, isPending: redirect.isPending, error: tried === asked ? redirect.error : undefined };
}

export function Action(props: ButtonProps & ActionState): ReactElement {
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
        onClick={isPending ? undefined : props.onClick}
      >
        {isPending ? props.pendingLabel : props.children}
      </button>
      {error && !isPending && <Problem error={error} />}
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
