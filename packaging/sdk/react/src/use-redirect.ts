"use client";

import {
  BillhookError,
  createCheckoutSession,
  createPortalSession,
  type Order,
  type PortalOptions,
} from "@billhook/sdk";
import { useEffect, useRef, useState } from "react";
import { errorOf } from "./account.ts";
import { useAccount, type BillingProps } from "./provider.tsx";
import { founderCodeProblems } from "./words.ts";

export interface RedirectProps extends BillingProps {
  /** Gets Stripe's address. By default the page goes there. */
  onRedirect?: (url: string) => void;
}

export interface Redirect<Wish> {
  /** Does nothing while an earlier start is pending. It never rejects. */
  start: (wish: Wish) => Promise<void>;
  isPending: boolean;
  error?: Error;
}

export type PortalRequest = Pick<PortalOptions, "returnUrl" | "switchTo">;

/** Billhook would go on at the standard price, which someone who typed a code does not expect. */
export class FounderCodeError extends Error {
  override name = "FounderCodeError";
  readonly founderCode: keyof typeof founderCodeProblems;

  constructor(founderCode: keyof typeof founderCodeProblems) {
    super(founderCodeProblems[founderCode]);
    this.founderCode = founderCode;
  }
}

function useRedirect<Wish>({ onRedirect }: RedirectProps, urlFor: (wish: Wish) => Promise<string>): Redirect<Wish> {
  const [state, setState] = useState<{ isPending: boolean; error?: Error }>({ isPending: false });
  const isStarted = useRef(false); // a double click is quicker than a render

  // The Back button can bring the page back as it was left.
  useEffect(() => {
    const wake = (event: PageTransitionEvent): void => {
      if (!event.persisted) return;
      isStarted.current = false;
      setState({ isPending: false });
    };
    addEventListener("pageshow", wake);
    return () => removeEventListener("pageshow", wake);
  }, []);

  const start = async (wish: Wish): Promise<void> => {
    if (isStarted.current) return;
    isStarted.current = true;
    setState({ isPending: true });
    let error: Error | undefined;
    try {
      const url = await urlFor(wish);
      // It stays pending while the page leaves, since another checkout would expire this one.
      if (!onRedirect) return location.assign(url);
      onRedirect(url);
    } catch (thrown) {
      error = errorOf(thrown);
    }
    isStarted.current = false;
    setState({ isPending: false, error });
  };
  return { ...state, start };
}

export function useCheckout(props: RedirectProps = {}): Redirect<Order> {
  const account = useAccount(props);
  return useRedirect(props, async (order: Order) => {
    try {
      const { url, founder_code, is_founder } = await account.call((options) =>
        createCheckoutSession({ ...order, ...options }),
      );
      if (!is_founder && founder_code !== "none") throw new FounderCodeError(founder_code);
      return url;
    } catch (error) {
      // They subscribe, or their bank payment is pending, and the page does not know yet.
      if (error instanceof BillhookError && error.code === "CONFLICT") account.refresh();
      throw error;
    }
  });
}

export function usePortal(props: RedirectProps = {}): Redirect<PortalRequest> {
  const account = useAccount(props);
  return useRedirect(props, async ({ returnUrl, switchTo }: PortalRequest) => {
    const portal = await account.call((options) => createPortalSession({ ...options, returnUrl, switchTo }));
    account.notePortalVisit();
    return portal.url;
  });
}
