import type { Dto } from "@silverback/schema";
import type { Bindable, BindOptions } from "../core/binding/types.ts";
import type { Context } from "../core/context/context.ts";
import type { RouteDescription } from "../core/endpoints/documentation.ts";
import type { ArgumentOf, Endpoint, InputOf, Responses } from "../core/endpoints/types.ts";
import type { Params } from "../core/matching/templates/template-types.ts";
import { LEAN } from "./build.ts";
import { checkEndpoint } from "./mistakes.ts";

/** What an endpoint takes and answers, and the rest of `route.describe`. */
interface Declaration<Input, Returns> extends RouteDescription {
  /** What the handler's input is bound as. It needs a field for each variable of the template. */
  readonly accepts?: Input;
  /** What it may answer, by status: `{ 200: { data: Task }, 404: {} }`. */
  readonly returns: Returns;
  /** The options of `ctx.bind`. Those that need the server's code, such as `checks`, go to `implement` instead. */
  readonly bind?: NoInfer<BindOptions<InputOf<Input>, Context>>;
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
  if (!LEAN) checkEndpoint(method, template, declaration);
  const { accepts, returns, bind, ...describe } = declaration;
  return Object.freeze({
    method: method.toUpperCase() as Uppercase<Method>,
    template: template as Template,
    accepts: accepts as Input,
    returns,
    bind: bind as BindOptions | undefined,
    describe,
  });
}
