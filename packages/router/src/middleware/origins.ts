import type { Context } from "../index.ts";

/** Gives `origin` back, or throws unless it is written as a browser sends it: any other spelling would never match. */
export function checkedOrigin(owner: string, origin: unknown): string {
  const url = typeof origin === "string" && URL.canParse(origin) ? new URL(origin) : undefined;
  const plain = url?.host && !url.host.includes("*") ? `${url.protocol}//${url.host}` : undefined;
  if (plain !== undefined && plain === origin) return plain;
  throw new TypeError(
    `${owner} needs origins such as "${plain ?? "https://app.example.com"}", with no path or wildcard, ` +
      `but got ${typeof origin === "string" ? JSON.stringify(origin) : String(origin)}.`,
  );
}

/** Whether `origin` is the one that this request was sent to. */
export function isOwnOrigin(ctx: Context, origin: string): boolean {
  // A request that looks like http may have come through a proxy that ended TLS. The reverse is never so.
  const schemes = ctx.scheme === "https" ? ["https"] : ["http", "https"];
  return schemes.some((scheme) => {
    const own = `${scheme}://${ctx.host}`;
    return URL.canParse(own) && new URL(own).origin === origin;
  });
}
