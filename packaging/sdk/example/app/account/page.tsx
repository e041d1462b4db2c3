import { QuotaDisplay } from "@billhook/react";
import { forUser, getEntitlements } from "@billhook/sdk/server";
import type { ReactElement } from "react";
import { appId, appSecret, signedInUserId } from "../session";
import { Welcome } from "./welcome";

const scansUsed = 5; // your app counts these

export default async function AccountPage(): Promise<ReactElement> {
  const userId = await signedInUserId();
  if (!userId) return <h1>Sign in to see your account</h1>;
  const { tier, features } = await getEntitlements(forUser({ appId, appSecret, userId }));
  const limit = features["limits.scans"];
  return (
    <>
      <h1>Account</h1>
      <Welcome />
      <QuotaDisplay
        plan={tier}
        used={scansUsed}
        limit={typeof limit === "number" ? limit : null}
        unit="scans"
        upgradeUrl="/"
      />
    </>
  );
}
