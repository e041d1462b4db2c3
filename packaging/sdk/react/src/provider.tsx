"use client";

import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from "react";
import { accountFor, type Account } from "./account.ts";
import type { Connection } from "./connection.ts";

/** Each hook and component takes these. What it is not given comes from the `BillingProvider` around it. */
export type BillingProps = Partial<Connection>;

const Billing = createContext<BillingProps>({});

export function BillingProvider({ children, ...connection }: Connection & { children: ReactNode }): ReactElement {
  return <Billing value={connection}>{children}</Billing>;
}

export function useConnection(props: BillingProps): Connection {
  const around = useContext(Billing);
  const { appId = around.appId, baseUrl = around.baseUrl } = props;
  // A token is good for one app only.
  const user = props.token === undefined && props.userId === undefined && appId === around.appId ? around : props;
  if (!appId) throw new TypeError("Give appId, or put a BillingProvider around this component.");
  return { appId, baseUrl, token: user.token, userId: user.userId, renewToken: props.renewToken ?? user.renewToken };
}

export function useAccount(props: BillingProps): Account {
  const { appId, baseUrl, token, userId, renewToken } = useConnection(props);
  return useMemo(
    () => accountFor({ appId, baseUrl, token, userId, renewToken }),
    [appId, baseUrl, token, userId, renewToken],
  );
}
