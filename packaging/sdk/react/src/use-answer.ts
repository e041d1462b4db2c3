"use client";

import { useEffect, useState } from "react";
import { errorOf, type Loaded } from "./account.ts";

type Ask<Value> = (signal: AbortSignal) => Promise<Value>;

/** Asks when `ask` changes, and on request. What answered an earlier `ask` is never given. */
export function useAnswer<Value>(ask: Ask<Value> | undefined): [Loaded<Value>, askAgain: () => void] {
  const [loaded, setLoaded] = useState<Loaded<Value> & { ask?: Ask<Value> }>({});
  const [round, setRound] = useState(0);

  useEffect(() => {
    const ending = new AbortController();
    ask?.(ending.signal).then(
      (value) => ending.signal.aborted || setLoaded({ ask, value }),
      (thrown) => ending.signal.aborted || setLoaded({ ask, error: errorOf(thrown) }),
    );
    return () => ending.abort();
  }, [ask, round]);

  const askAgain = (): void => {
    setLoaded({});
    setRound((last) => last + 1);
  };
  return [loaded.ask === ask ? loaded : {}, askAgain];
}
