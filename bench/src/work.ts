// The work, the same for every contender.

export interface RouteShape {
  readonly method: "GET" | "POST" | "PUT";
  /** With `:id` and `:note` for its variables. */
  readonly path: string;
}

/** Five routes for each of `count / 5` resources. */
export function routeShapes(count: number): RouteShape[] {
  return Array.from({ length: count / 5 }, (_, resource): RouteShape[] => {
    const base = `/api/res${resource}`;
    return [
      { method: "GET", path: base },
      { method: "POST", path: base },
      { method: "GET", path: `${base}/:id` },
      { method: "PUT", path: `${base}/:id` },
      { method: "GET", path: `${base}/:id/notes/:note` },
    ];
  }).flat();
}

export function order(rows = 3): Record<string, unknown> {
  return {
    name: "Ada Lovelace",
    email: "ada@example.com",
    age: 36,
    newsletter: true,
    plan: "pro",
    address: { street: "12 Analytical Row", city: "London", zip: "NW1 6XE" },
    items: Array.from({ length: rows }, (_, row) => ({ sku: `SKU-${1001 + row}`, quantity: (row % 9) + 1 })),
  };
}

export function asForm(data: object, spell = (key: string, name: string): string => `${key}.${name}`): string {
  const pairs = (value: unknown, key: string): [string, string][] =>
    typeof value === "object" && value !== null
      ? Object.entries(value).flatMap(([name, inner]) => pairs(inner, key === "" ? name : spell(key, name)))
      : [[key, String(value)]];
  return new URLSearchParams(pairs(data, "")).toString();
}

export const rejectedOrder: object = { ...order(), age: 200 };

export const PLANS = ["free", "pro", "team"] as const;

/** How a contender's server is set up. */
export interface Setup {
  /** How many pass-through middleware stand before every handler. */
  readonly middleware: number;
}

export const ORIGIN = "https://app.example";
export const AUTHORIZATION = "Bearer 4f1c9a7e";

/** Stands for a guard's look-up. */
export async function userFor(authorization: string | undefined): Promise<string | undefined> {
  return authorization === AUTHORIZATION ? "ada" : undefined;
}

/** What each handler answers for a bound order. */
export function receipt(bound: { name: string; items: readonly unknown[] }): object {
  return { name: bound.name, items: bound.items.length };
}
