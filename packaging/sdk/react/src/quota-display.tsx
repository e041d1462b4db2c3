import type { ReactElement } from "react";
import { titleOf } from "./words.ts";

export interface QuotaDisplayProps {
  /** The user's tier. It has no default, since that would ask someone who pays to upgrade. */
  plan: string;
  used: number;
  /** Null for no limit. */
  limit: number | null;
  /** What is counted, in the plural. */
  unit?: string;
  freePlan?: string;
  upgradeUrl?: string;
  /** For a user on the free plan who cannot buy now, as while their bank payment is pending. */
  hideUpgrade?: boolean;
  locale?: string;
}

/** It has no state, so it also renders as a server component. */
export function QuotaDisplay(props: QuotaDisplayProps): ReactElement {
  const { plan, used, limit, unit, freePlan = "free", upgradeUrl = "/pricing", locale = "en-US" } = props;
  if (!plan) throw new TypeError("QuotaDisplay needs the user's plan.");
  const count = used.toLocaleString(locale) + (limit === null ? "" : ` of ${limit.toLocaleString(locale)}`);
  const text = `${count}${unit ? ` ${unit}` : ""} used on the ${titleOf(plan)} plan.`;
  const isReached = limit !== null && used >= limit;
  return (
    <div className="billhook-quota" data-reached={isReached || undefined}>
      {limit !== null && <meter value={used} max={limit} high={0.9 * limit} optimum={0} aria-label={unit ?? "Usage"} />}
      <p>
        {text} {isReached && "You have reached the limit. "}
        {plan === freePlan && !props.hideUpgrade && <a href={upgradeUrl}>Upgrade for more</a>}
      </p>
    </div>
  );
}
