import { PlanSummary } from "@billhook/react";
import { BillhookError, forUser, getEntitlements, type Entitlements } from "@billhook/sdk/server";
import Link from "next/link";
import { Suspense, type ReactElement } from "react";
import { billing, signedInUserId, siteUrl } from "../session";
import { Quota } from "./quota";
import { Welcome } from "./welcome";

const scansUsed = 5; // your app counts these

export default async function AccountPage(): Promise<ReactElement> {
  const userId = await signedInUserId();
  if (!userId) return <h1>Sign in to see your account</h1>;
  return (
    <>
      <h1>Account</h1>
      <Welcome />
      <PlanSummary returnUrl={`${siteUrl}/account`} />
      <p>
        <Link href="/">See all plans</Link>
      </p>
      {/* The rest of the page does not wait for Billhook. */}
      <Suspense fallback={<p>Loading your usage…</p>}>
        <Usage userId={userId} />
      </Suspense>
    </>
  );
}

/** Undefined while billing is down. That is not the free tier, which would ask someone who pays to upgrade. */
async function entitlementsOf(userId: string): Promise<Entitlements | undefined> {
  try {
    return await getEntitlements(forUser({ ...billing, userId }));
  } catch (error) {
    if (!(error instanceof BillhookError)) throw error;
    console.warn(error.message);
    return undefined;
  }
}

async function Usage({ userId }: { userId: string }): Promise<ReactElement> {
  return <Quota entitlements={await entitlementsOf(userId)} used={scansUsed} />;
}
