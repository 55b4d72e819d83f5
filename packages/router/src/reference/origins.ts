import type { OpenApiDocument } from "../openapi/index.ts";

const URL_MEMBERS = ["tokenUrl", "refreshUrl", "openIdConnectUrl"];

/** The hosts that a document names as its servers or for its tokens, as sources for a content security policy. */
export function originsIn({ servers = [], paths, components }: OpenApiDocument): string[] {
  const operations = Object.values(paths).flatMap((item) => Object.values(item) as Pick<OpenApiDocument, "servers">[]);
  const urls = [...servers, ...operations.flatMap((operation) => operation.servers ?? [])].map(({ url }) => url);
  JSON.stringify(components.securitySchemes, (key, value) => {
    if (URL_MEMBERS.includes(key)) urls.push(String(value));
    return value;
  });
  return [...new Set(urls.flatMap((url) => sourceFor(url) ?? []))];
}

/** A policy has a wildcard only for the start of a host and for a port, so a variable widens to one of those. */
function sourceFor(url: string): string | undefined {
  const [, scheme = "", authority] = /^(?:(https?:)|\{\w+\}:)?\/\/([^/?#]+)/.exec(url) ?? [];
  const host = authority?.replace(/:\{\w+\}$/, ":*").replace(/^.*\}[^.:]*/, "*");
  return host !== undefined && /^[\w.*:[\]-]+$/.test(host) ? `${scheme && `${scheme}//`}${host}` : undefined;
}
