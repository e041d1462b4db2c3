// Stripe's exponents, which are not ISO's: it sends ISK, UGX, HUF and TWD times 100.
const noDecimals = "bif clp djf gnf jpy kmf krw mga pyg rwf vnd vuv xaf xof xpf".split(" ");
const threeDecimals = "bhd jod kwd omr tnd".split(" ");

/** `formatAmount(1999, "usd")` is "$19.99" in English. A whole amount has no decimals. */
export function formatAmount(minorUnits: number, currency: string, locale?: string): string {
  const code = currency.toLowerCase();
  const decimals = noDecimals.includes(code) ? 0 : threeDecimals.includes(code) ? 3 : 2;
  const shown = minorUnits % 10 ** decimals === 0 ? 0 : decimals;
  return new Intl.NumberFormat(locale, {
    style: "currency",
    currency,
    minimumFractionDigits: shown,
    maximumFractionDigits: shown,
  }).format(`${minorUnits}E-${decimals}` as Intl.StringNumericLiteral); // as text, so that no digit is rounded
}
