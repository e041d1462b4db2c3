import type { components } from "./schema.ts";

type Schemas = components["schemas"];

export type Billed = Schemas["Billed"];
export type Checkout = Schemas["Checkout"];
export type Customer = Schemas["Customer"];
export type Entitlements = Schemas["Entitlements"];
export type Failure = Schemas["Error"];
export type Features = Schemas["Features"];
export type FounderPrices = Schemas["FounderPrices"];
export type Plan = Schemas["Plan"];
export type Portal = Schemas["Portal"];
export type Price = Schemas["Price"];
export type Pricing = Schemas["Pricing"];
export type Reconciliation = Schemas["CompatiblePlan"];
export type Subscription = Schemas["Subscription"];
export type Token = Schemas["Token"];
export type Usage = Schemas["Usage"];
