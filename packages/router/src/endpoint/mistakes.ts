import { describe, isDto, isRecord, type StandardSchema } from "@silverback/schema/internal";
import { checkOptionNames } from "../arguments/options.ts";
import { placeOf, variableOf } from "../core/binding/placement.ts";
import { descriptionNames, readDescription, readResponse } from "../core/endpoints/documentation.ts";
import { outlineOf } from "../core/endpoints/foreign.ts";
import type { Payload } from "../core/endpoints/payload.ts";
import { checkPayload } from "../core/endpoints/payload.ts";
import { holesOf, piecesOf } from "./template.ts";

/** Throws on a mistake in the arguments of `endpoint()`. */
export function checkEndpoint(method: unknown, template: unknown, declaration: unknown): void {
  const isMethod = typeof method === "string" && /^[\w-]+$/.test(method);
  if (!isMethod || typeof template !== "string" || !/^\{?\//.test(template) || !isRecord(declaration)) {
    throw new TypeError('An endpoint is written as endpoint("GET", "/tasks/{id}", { accepts, returns }).');
  }
  const label = `${method} ${template}`;
  checkOptionNames(label, declaration, ["accepts", "returns", "bind", ...descriptionNames()]);
  const { accepts, returns, bind: _, ...rest } = declaration;
  const responses = isRecord(returns) ? Object.entries(returns) : [];
  if (responses.length === 0) throw new TypeError(`${label} needs returns by status, such as { 200: Task, 404: {} }.`);
  for (const [status, response] of responses)
    readResponse(`The ${status} of ${label}`, Number(status), response as Payload);
  // An explicit undefined is most likely a DTO whose import has not run yet.
  if ("accepts" in declaration) checkPayload(`The accepts of ${label}`, accepts);
  checkVariables(label, template, accepts);
  readDescription(label, rest);
}

function checkVariables(label: string, template: string, accepts: unknown): void {
  const variables = holesOf(piecesOf(template)).map(({ name }) => name);
  if (variables.length === 0) return;
  const names = namesIn(accepts, variables);
  const lacking = variables.find((variable) => names?.includes(variable) === false);
  if (lacking === undefined) return;
  throw new TypeError(
    `${label} has the variable "${lacking}", which its input lacks. Give accepts a field of that name.`,
  );
}

/** The variables that an input can fill, or `undefined` if it does not tell. */
function namesIn(accepts: unknown, variables: readonly string[]): (string | undefined)[] | undefined {
  if (accepts === undefined) return [];
  if (isDto(accepts)) {
    const params = Object.fromEntries(variables.map((name) => [name, ""]));
    const inPath = describe(accepts, "endpoint()").filter((field) => placeOf(field, params, "body") === "path");
    return inPath.map((field) => variableOf(field, params));
  }
  // A list has no fields, so its variables are in `ctx.params` alone.
  if (Array.isArray(accepts)) return undefined;
  const properties = outlineOf(accepts as StandardSchema, "input")?.properties;
  return isRecord(properties) ? Object.keys(properties) : undefined;
}
