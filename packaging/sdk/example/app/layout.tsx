import { BillingProvider, PlanBadge } from "@billhook/react";
import "@billhook/react/styles.css";
import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { newToken } from "./actions";
import "./example.css";
import { appId, signedInUserId } from "./session";
import { SignIn, SignOut } from "./sign-in";

/** It asks nothing of Billhook, so every page renders while billing is down. The browser asks for the token. */
export default async function Layout({ children }: { children: ReactNode }): Promise<ReactElement> {
  const userId = await signedInUserId();
  return (
    <html lang="en">
      {/* Not as `metadata`, whose title Next takes away for a moment whenever it renders a page again. */}
      <title>Billhook example</title>
      <body>
        <BillingProvider appId={appId} baseUrl={process.env.BILLHOOK_URL} userId={userId} renewToken={newToken}>
          <header>
            <nav>
              <Link href="/">Pricing</Link> <Link href="/account">Account</Link>
            </nav>
            {userId ? (
              <div className="user">
                <PlanBadge />
                <SignOut />
              </div>
            ) : (
              <SignIn />
            )}
          </header>
          <main>{children}</main>
        </BillingProvider>
      </body>
    </html>
  );
}
