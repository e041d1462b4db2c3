// Prints client/src/schema.ts. `./dev sdk` writes it there, and `./dev lint` fails if it is out of date.
import { readFileSync } from "node:fs";
import openapiTS, { astToString, type OpenAPI3 } from "openapi-typescript";
import { format, resolveConfig } from "prettier";

const answers = [
  "Billed",
  "Checkout",
  "CompatiblePlan",
  "Customer",
  "Entitlements",
  "Error",
  "Features",
  "FounderPrices",
  "Plan",
  "Portal",
  "Price",
  "Pricing",
  "Subscription",
  "Token",
  "Usage",
];

const document: OpenAPI3 = JSON.parse(readFileSync(new URL("../../resources/openapi.json", import.meta.url), "utf8"));
const schemas = Object.entries(document.components?.schemas ?? {}).filter(([name]) => answers.includes(name));
const types = await openapiTS({ ...document, paths: {}, components: { schemas: Object.fromEntries(schemas) } });
const source = `// Generated from resources/openapi.json by generate-types.ts.\n${astToString(types)}`;
process.stdout.write(await format(source, { ...(await resolveConfig(import.meta.url)), parser: "typescript" }));
