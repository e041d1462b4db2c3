// Prints resources/sandbox/stripe_api.json: what Stripe's API has, read from the types of its own packages.
// core/sandbox/api/reference.h explains the format.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { methodsOf, newest, packages, releases, type Release } from "./support/releases.ts";

type Tree = string | Tree[] | { [key: string]: Tree };
type Branches = Record<string, Tree>;

/** The sandbox answers routes of these resources. Of the others it needs to know only that they exist. */
const served = new RegExp(
  `^/v[12]/(${`account$ balance billing/meter billing_portal charges checkout core/event coupons credit_notes customers
  disputes events invoice payment_intents payment_methods payouts plans prices products promotion_codes
  radar/early refunds setup_intents subscription tax_ids tax_rates test_helpers/test_clocks tokens webhook_endpoints`
    .split(/\s+/)
    .join("|")})`,
);
const mostChoices = 12;
const { kept }: { kept: string[] } = JSON.parse(
  readFileSync(join(import.meta.dirname, "../../resources/sandbox/harmless_parameters.json"), "utf8"),
);

const isBranches = (tree: Tree | undefined): tree is Branches => typeof tree === "object" && !Array.isArray(tree);

class Types {
  readonly #checker: ts.TypeChecker;
  readonly #client: ts.Type;

  constructor({ name }: Release) {
    const file = join(packages, "client.cts");
    const options = { strict: true, module: ts.ModuleKind.NodeNext, types: ["node"], paths: {} };
    const host = ts.createCompilerHost(options);
    const source = `/// <reference types="${name}" />
      import Stripe from "${Number(name.slice(7)) < 22 && name !== newest.name ? "stripe" : name}";
      export const client = new Stripe("", undefined as never);`;
    const read = host.readFile;
    host.readFile = (path) => (path === file ? source : read(path));
    const program = ts.createProgram([file], options, host);
    this.#checker = program.getTypeChecker();
    const statement = program.getSourceFile(file)?.statements.at(-1) as ts.VariableStatement;
    this.#client = this.#checker.getTypeAtLocation(statement.declarationList.declarations[0]);
  }

  signatures(method: string): readonly ts.Signature[] {
    let type: ts.Type | undefined = this.#client;
    for (const name of method.split(".")) {
      const property: ts.Symbol | undefined = type?.getProperty(name);
      type = property && this.#checker.getTypeOfSymbol(property);
    }
    return type?.getCallSignatures() ?? [];
  }

  parameters(method: string): Tree | undefined {
    const params = this.signatures(method).flatMap(({ parameters }) => parameters.filter((p) => p.name === "params"));
    return params.length > 0 ? this.#tree(this.#checker.getTypeOfSymbol(params[0]), false) : undefined;
  }

  /** The kind of object that a method returns, and those of its fields that a kept parameter can set. */
  answer(method: string): [string, Branches] | undefined {
    const returned = this.#checker.getAwaitedType(this.signatures(method)[0].getReturnType());
    const kind = returned?.getProperty("object");
    const name = kind && this.#checker.getTypeOfSymbol(kind);
    if (!returned || !name?.isStringLiteral()) return undefined;
    const fields = Object.entries(this.#branches(returned, true));
    return [name.value, Object.fromEntries(fields.filter(([key]) => kept.includes(key.replace(/[?|]$/, ""))))];
  }

  #branches(type: ts.Type, isAnswer: boolean): Branches {
    const any = type.getStringIndexType();
    if (any) return { "*": this.#tree(any, isAnswer) };
    const branches: Branches = {};
    for (const property of type.getProperties()) {
      const own = this.#checker.getTypeOfSymbol(property);
      const isNullable = own.isUnion() && own.types.some((member) => member.flags & ts.TypeFlags.Null);
      const mark = property.flags & ts.SymbolFlags.Optional ? "?" : isNullable ? "|" : "";
      branches[property.name + (isAnswer ? mark : "")] = this.#tree(own, isAnswer);
    }
    return branches;
  }

  #tree(type: ts.Type, isAnswer: boolean): Tree {
    const members = type.isUnion() ? type.types : [type];
    const has = (flags: number): boolean => members.some((member) => member.flags & flags);
    const choices = members.flatMap((member) => (member.isStringLiteral() && member.value ? [member.value] : []));
    const isDecimal = (member: ts.Type): boolean => /Decimal$/.test(this.#checker.typeToString(member));
    const whole = members.find((member) => member.flags & ts.TypeFlags.Object && !isDecimal(member));
    let scalar = "";
    if (has(ts.TypeFlags.BooleanLike)) scalar = "flag";
    else if (has(ts.TypeFlags.Number)) scalar = choices.length > 0 || has(ts.TypeFlags.String) ? "text" : "number";
    else if (has(ts.TypeFlags.String) || members.some(isDecimal) || choices.length > 0)
      scalar =
        choices.length > 0 && choices.length <= mostChoices && !isAnswer ? `|${choices.sort().join("|")}` : "text";

    // Another object is named by its id.
    if (!whole || (isAnswer && whole.getProperty("object"))) return scalar || "text";
    if (this.#checker.isArrayType(whole))
      return [this.#tree(this.#checker.getTypeArguments(whole as ts.TypeReference)[0], isAnswer)];
    return { ...(scalar && !isAnswer ? { "": scalar } : {}), ...this.#branches(whole, isAnswer) };
  }
}

/** Adds what only the older tree has, marked with the day from which it is gone. */
function withOlder(newer: Tree, older: Tree, goneSince: string): Tree {
  if (Array.isArray(newer)) return Array.isArray(older) ? [withOlder(newer[0], older[0], goneSince)] : newer;
  if (!isBranches(newer)) {
    if (typeof older !== "string" || !newer.startsWith("|")) return newer;
    return older.startsWith("|") ? [...new Set([...newer.split("|"), ...older.split("|")])].sort().join("|") : "text";
  }
  const tree = { ...newer };
  for (const [name, branch] of Object.entries(isBranches(older) ? older : { "": older })) {
    const key = Object.keys(tree).find((known) => known.split("<")[0] === name);
    if (key === undefined) tree[`${name}<${goneSince}`] = branch;
    else tree[key] = withOlder(tree[key], branch, goneSince);
  }
  return tree;
}

let routes: Branches = {};
const objects: Branches = {};
for (const [i, release] of [...releases.entries()].reverse()) {
  const types = new Types(release);
  const own: Branches = {};
  for (const { name, verb, path } of methodsOf(release)) {
    if (types.signatures(name).length === 0) continue;
    own[`${verb} ${path}`] = served.test(path) ? (types.parameters(name) ?? {}) : {};
    const [kind, fields] = (release === newest && served.test(path) && types.answer(name)) || [];
    if (kind && fields && Object.keys(fields).length > 0) objects[kind] ??= fields;
  }
  routes = release === newest ? own : (withOlder(routes, own, releases[i + 1].since) as Branches);
}

const lines = (all: Branches): string =>
  Object.keys(all)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${JSON.stringify(all[key])}`)
    .join(",\n");
console.log(`{"source":"Generated by ./dev stripe-api from the types of stripe-node, by Stripe, under the MIT licence.",
"routes":{\n${lines(routes)}\n},\n"objects":{\n${lines(objects)}\n}}`);
