import type { Dto } from "@silverback/schema";
import { describe, isDto, isRecord, type StandardSchema } from "@silverback/schema/internal";
import { placeOf, variableOf } from "../core/binding/placement.ts";
import type { Bindable, BindOptions } from "../core/binding/types.ts";
import { outlineOf } from "../core/endpoints/foreign.ts";
import type { ArgumentOf, Endpoint, Responses } from "../core/endpoints/types.ts";
import type { Params } from "../core/matching/templates/template-types.ts";
import { type RouteDescription, readDescription, readResponse } from "../core/routing/documentation.ts";
import { checkPayload } from "../core/routing/payload.ts";
import { holesOf, piecesOf } from "./template.ts";

/** What an endpoint takes and answers, and the rest of `route.describe`. */
interface Declaration<Input, Returns> extends RouteDescription {
  /** What the handler's input is bound as. It needs a field for each variable of the template. */
  readonly accepts?: Input;
  /** What it may answer, by status: `{ 200: { data: Task }, 404: {} }`. */
  readonly returns: Returns;
  /** The options of `ctx.bind`. Those that need the server's code, such as `checks`, go to `implement` instead. */
  readonly bind?: BindOptions;
}

type KeysOf<Value> = unknown extends Value ? string : Value extends unknown ? keyof Value : never;

type FieldNames<Input> = Input extends Dto
  ? keyof Input["shape"]
  : [ArgumentOf<Input>] extends [never]
    ? never
    : ArgumentOf<Input> extends readonly unknown[]
      ? string
      : KeysOf<ArgumentOf<Input>>;

/** Types do not know wire names, so a variable passes for a property that is spelled alike: `task_id` for `taskId`. */
type Loosely<Name> = Name extends `${infer Start}${"_" | "-"}${infer Rest}`
  ? Loosely<`${Start}${Rest}`>
  : Lowercase<Name & string>;

type Lacking<Variable, Names> = Variable extends Names
  ? never
  : Loosely<Variable> extends Loosely<Names>
    ? never
    : Variable;

type Checked<Template extends string, Missing> = string extends Template
  ? Template
  : [Missing] extends [never]
    ? Template
    : `accepts needs a field named ${Missing & string}`;

/**
 * Declares what the server binds and may answer, what its document says, and what a client calls. The template is the
 * whole path within a `new Router()`.
 *
 * @example
 * export const readTask = endpoint("GET", "/tasks/{id}", { accepts: TaskId, returns: { 200: { data: Task }, 404: {} } });
 */
export function endpoint<
  Method extends string,
  Template extends string,
  const Returns extends Responses,
  const Input extends Bindable | undefined = undefined,
>(
  method: Method,
  template: Checked<Template, Lacking<keyof Params<Template>, FieldNames<NoInfer<Input>>>>,
  declaration: Declaration<Input, Returns>,
): Endpoint<Uppercase<Method>, Template, Input, Returns> {
  const isMethod = typeof method === "string" && /^[\w-]+$/.test(method);
  if (!isMethod || typeof template !== "string" || !/^\{?\//.test(template) || !isRecord(declaration)) {
    throw new TypeError('An endpoint is written as endpoint("GET", "/tasks/{id}", { accepts, returns }).');
  }
  const label = `${method} ${template}`;
  const { accepts, returns, bind, ...rest } = declaration as Declaration<Input, Returns>;
  const responses = isRecord(returns) ? Object.entries(returns) : [];
  if (responses.length === 0) throw new TypeError(`${label} needs returns by status, such as { 200: Task, 404: {} }.`);
  for (const [status, response] of responses) readResponse(`The ${status} of ${label}`, Number(status), response);
  // An explicit undefined is most likely a DTO whose import has not run yet.
  if ("accepts" in declaration) checkPayload(`The accepts of ${label}`, accepts);
  checkVariables(label, template, accepts);
  return Object.freeze({
    method: method.toUpperCase() as Uppercase<Method>,
    template: template as Template,
    accepts: accepts as Input,
    returns,
    bind,
    describe: readDescription(label, rest),
  });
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
