import { Client } from "@silverback/router/client";
import { calls } from "./calls.ts";
import { service } from "./service.ts";

/** What a server's runtime gets over a socket, on a router, and from a redirect to a `Location` in UTF-8. */
export async function outcomes(base: string): Promise<unknown[]> {
  const client = new Client(base);
  return [await calls(client), await calls(new Client(service())), (await client.get("/unescaped")).body];
}
