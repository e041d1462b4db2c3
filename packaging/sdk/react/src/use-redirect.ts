"use client";

import { AlreadySubscribedError, createCheckoutSession, createPortalSession, type Order } from "@billhook/sdk";
import { useEffect, useRef, useState } from "react";
import { errorOf } from "./account.ts";
import { useAccount, type BillingProps } from "./provider.tsx";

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

const founderCodeProblems = {
  unknown: "That founder code is not valid.",
  expired: "That founder code has expired.",
  valid: "That founder code does not apply to this plan.",
};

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
      if (error instanceof AlreadySubscribedError) account.refresh();
      throw error;
    }
  });
}

export function usePortal(props: RedirectProps = {}): Redirect<{ returnUrl?: string }> {
  const account = useAccount(props);
  return useRedirect(props, async ({ returnUrl }: { returnUrl?: string }) => {
    const portal = await account.call((options) => createPortalSession({ ...options, returnUrl }));
    return portal.url;
  });
}
