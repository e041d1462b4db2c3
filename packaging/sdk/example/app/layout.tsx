import { BillingProvider, PlanBadge } from "@billhook/react";
import "@billhook/react/styles.css";
import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { newToken, signIn } from "./actions";
import "./example.css";
import { appId, signedInUserId } from "./session";

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactElement> {
  const userId = await signedInUserId();
  const token = userId && (await newToken());
  return (
    <html lang="en">
      {/* Not as `metadata`, whose title Next takes away for a moment whenever it renders a page again. */}
      <title>Billhook example</title>
      <body>
        <BillingProvider appId={appId} baseUrl={process.env.BILLHOOK_URL} token={token} renewToken={newToken}>
          <header>
            <nav>
              <Link href="/">Pricing</Link> <Link href="/account">Account</Link>
            </nav>
            {userId ? (
              <PlanBadge />
            ) : (
              <form action={signIn}>
                <input id="sign-in" name="user" aria-label="User id" placeholder="Any user id" required />{" "}
                <button>Sign in</button>
              </form>
            )}
          </header>
          <main>{children}</main>
        </BillingProvider>
      </body>
    </html>
  );
}
