/** The variables of a matched route, by name. */
export type ParamValues = Record<string, string>;

/** Makes a params object from the first values of a list. */
export type ParamsBuilder = (values: readonly string[]) => ParamValues;

/** Sets an own property, even one called `__proto__`. */
export function setParam(params: ParamValues, name: string, value: string): void {
  if (name !== "__proto__") params[name] = value;
  else Object.defineProperty(params, name, { value, enumerable: true, writable: true, configurable: true });
}

/** Compiles the builder for a list of names. */
export function paramsBuilder(names: readonly string[]): ParamsBuilder {
  try {
    // An object literal is made in one step, where a loop pays for a lookup by name with each variable.
    const key = (name: string) => (name === "__proto__" ? '["__proto__"]' : JSON.stringify(name));
    const entries = names.map((name, index) => `${key(name)}: values[${index}]`);
    return new Function("values", `return { ${entries.join(", ")} };`) as ParamsBuilder;
  } catch {
    return (values) => {
      const params: ParamValues = {};
      for (let index = 0; index < names.length; index++)
        setParam(params, names[index] as string, values[index] as string);
      return params;
    };
  }
}
