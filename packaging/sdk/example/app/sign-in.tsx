"use client";

import { useActionState, type ReactElement } from "react";
import { signIn, signOut } from "./actions";

export function SignIn(): ReactElement {
  const [problem, submit, isPending] = useActionState(signIn, "");
  return (
    <form action={submit}>
      <input id="sign-in" name="user" aria-label="User id" placeholder="Any user id" required />{" "}
      <button>{isPending ? "Signing in…" : "Sign in"}</button>
      {problem && !isPending && <p role="alert">{problem}</p>}
    </form>
  );
}

export function SignOut(): ReactElement {
  const [, submit, isPending] = useActionState(signOut, undefined);
  return (
    <form action={submit}>
      <button>{isPending ? "Signing out…" : "Sign out"}</button>
    </form>
  );
}
