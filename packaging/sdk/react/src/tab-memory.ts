// What the buyer chose, kept for this tab while they are away at Stripe. A browser may refuse all storage.

export function recall(key: string): string | undefined {
  try {
    return sessionStorage.getItem(`billhook ${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** An empty value forgets. */
export function remember(key: string, value: string): void {
  try {
    if (value) sessionStorage.setItem(`billhook ${key}`, value);
    else sessionStorage.removeItem(`billhook ${key}`);
  } catch {
    // The choice then lasts as long as the page.
  }
}
