/** The bits of a route that takes any method, and of a search that does. */
export const ANY_METHOD = -1;

/** The bit that all less usual methods share. A route that has it must still be asked about the very method. */
export const OTHER_METHOD = 1 << 7;

/** A bit for a method, so that a leaf is tested without comparing strings. */
export function methodBit(method: string): number {
  switch (method) {
    case "GET":
      return 1 << 0;
    case "POST":
      return 1 << 1;
    case "PUT":
      return 1 << 2;
    case "DELETE":
      return 1 << 3;
    case "PATCH":
      return 1 << 4;
    case "HEAD":
      return 1 << 5;
    case "OPTIONS":
      return 1 << 6;
    default:
      return OTHER_METHOD;
  }
}

/** The bits of a route's methods. */
export function methodBits(methods: readonly string[] | undefined): number {
  return methods?.reduce((bits, method) => bits | methodBit(method), 0) ?? ANY_METHOD;
}
