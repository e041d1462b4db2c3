"use client";

import { useEffect, useId, useState, type KeyboardEvent, type ReactElement } from "react";
import { Action } from "./buttons.tsx";
import { useAccount, type BillingProps } from "./provider.tsx";
import { recall, remember } from "./tab-memory.ts";
import { useFounderPrices, type FounderPricesState } from "./use-founder-prices.ts";
import { founderCodeProblems, problemOf } from "./words.ts";

export interface FounderCode extends FounderPricesState {
  typed: string;
  type: (text: string) => void;
  apply: () => void;
}

/** It reads the tab's storage, so it must not render on a server. Without `isOffered` no code counts. */
export function useFounderCode(props: BillingProps, isOffered: boolean): FounderCode {
  const key = `code ${useAccount(props).key}`;
  const [typed, setTyped] = useState(() => recall(key) ?? "");
  const [applied, setApplied] = useState(typed);
  const state = useFounderPrices({ ...props, founderCode: isOffered ? applied : undefined });
  return {
    ...state,
    typed: isOffered ? typed : "",
    type: (text) => {
      setTyped(text);
      setApplied(""); // the prices and any complaint were the last code's
      remember(key, text);
    },
    apply: () => {
      if (typed !== applied) setApplied(typed);
      else if (state.error) state.refresh();
    },
  };
}

function problemWith({ founderPrices, error }: FounderCode, changesAPrice: boolean): string | undefined {
  if (error) return problemOf(error);
  if (!founderPrices || founderPrices.founder_code === "none") return undefined;
  if (founderPrices.founder_code !== "valid") return founderCodeProblems[founderPrices.founder_code];
  return changesAPrice ? undefined : "That founder code applies to none of these prices.";
}

export function FounderCodeField({ code, changesAPrice }: { code: FounderCode; changesAPrice: boolean }): ReactElement {
  const id = useId();
  const problem = problemWith(code, changesAPrice);
  useEffect(() => {
    if (code.error) console.warn(code.error);
  }, [code.error]);
  // Not a form, since the grid may be inside one of the page's.
  const applyOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    event.preventDefault();
    code.apply();
  };
  return (
    <div className="billhook-founder">
      <label className="billhook-code">
        Founder code
        <input
          value={code.typed}
          onChange={(event) => code.type(event.target.value)}
          onKeyDown={applyOnEnter}
          maxLength={100}
          autoComplete="off"
          spellCheck={false}
          aria-invalid={Boolean(problem && !code.error)}
          aria-describedby={id}
        />
      </label>
      <Action onClick={code.apply} isPending={code.isLoading} pendingLabel="Checking…">
        Apply
      </Action>
      <span id={id} aria-live="polite" className={problem ? "billhook-verdict billhook-problem" : "billhook-verdict"}>
        {problem ?? (code.founderPrices && "Your founder code is applied.")}
      </span>
    </div>
  );
}
