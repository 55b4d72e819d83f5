import type { Arriving, Outgoing } from "./messages.ts";

/** As many as a browser follows. */
const MOST_REDIRECTS = 20;

/** Any other header might be a credential, whatever it is called. */
const HARMLESS = ["accept", "accept-language", "user-agent"];

/** The request that a response redirects to, `undefined` if it is no redirect, or why it must not be followed. */
export function redirected(
  sent: Outgoing,
  { status, headers }: Arriving,
  followed: number,
): Outgoing | string | undefined {
  // A header has one character for each byte. As browsers do, escape the bytes, not those characters.
  const location = headers
    .get("location")
    ?.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  if (location === undefined || ![301, 302, 303, 307, 308].includes(status)) return undefined;
  if (followed === MOST_REDIRECTS) return `it is the last of more than ${MOST_REDIRECTS} redirects`;
  const url = URL.canParse(location, sent.url.href) ? new URL(location, sent.url) : undefined;
  if (url === undefined || !/^https?:$/.test(url.protocol) || url.username + url.password !== "") {
    return "its Location is not a plain http or https URL";
  }
  const becomesGet = status === 303 ? sent.method !== "HEAD" : status < 303 && sent.method === "POST";
  const body = becomesGet ? undefined : sent.body;
  const leaves = url.origin !== sent.url.origin;
  if (leaves && body !== undefined) {
    return `it would take the body to another origin, ${url.origin}. Send the request there yourself if you trust it`;
  }
  const keeps = (name: string) => (leaves ? HARMLESS.includes(name) : !(becomesGet && name.startsWith("content-")));
  const kept = new Headers([...sent.headers].filter(([name]) => keeps(name)));
  return { method: becomesGet ? "GET" : sent.method, url, headers: kept, body };
}
