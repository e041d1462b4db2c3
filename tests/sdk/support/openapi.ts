import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";

export interface Operation {
  method: string;
  path: string;
  /** The names of its security schemes. */
  callers: string[];
  responses: Record<string, { content?: Record<string, { schema: { $ref?: string } }> }>;
}

export const document = JSON.parse(readFileSync(join(import.meta.dirname, "../../../resources/openapi.json"), "utf8"));

export const operations: Operation[] = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods as object).map(([method, { security, responses }]) => ({
    method: method.toUpperCase(),
    path,
    callers: security.flatMap(Object.keys),
    responses,
  })),
);

/** The document allows keys to be added later. Today's server must not send one that it lacks. */
const closed = JSON.parse(JSON.stringify(document.components), (_, value) =>
  value?.properties ? { ...value, additionalProperties: false } : value,
);
const ajv = new Ajv2020({ strict: false }).addSchema({ components: closed }, "api");
formats.default(ajv);

export function checkAgainstOpenApi(method: string, target: string, status: number, json: unknown): void {
  const path = target.split("?")[0].replace(/(?<=\/apps\/)[^/]+/, "{app}");
  const documented = operations.find((operation) => operation.method === method && operation.path === path)?.responses[
    status
  ];
  assert.ok(documented || status >= 400 || method === "OPTIONS", `${method} ${path} has no ${status} in the document`);
  const schema = status >= 400 ? "#/components/schemas/Error" : documented?.content?.["application/json"]?.schema.$ref;
  assert.ok(!schema || ajv.validate(`api${schema}`, json), `${method} ${path}: ${JSON.stringify(ajv.errors)}`);
}
