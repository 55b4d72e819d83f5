import { randomBytes } from "node:crypto";
import { serve } from "@silverback/router";
import { Accounts } from "./accounts.ts";
import { createRouter } from "./routes.ts";

const chosen = process.env.LOGIN_PASSWORD;
const password = chosen || randomBytes(12).toString("base64url");
const accounts = new Accounts();
await accounts.add("demo", password);

// A new key at each start, like the accounts and the sign-outs, which are in memory.
const key = randomBytes(32).toString("base64");
const server = await serve(createRouter(accounts, key), { port: Number(process.env.PORT || 8080) });
for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => server.close());
console.log(`Listening on ${server.url}`);
console.log(`Sign in as demo, with the password ${chosen ? "in LOGIN_PASSWORD" : password}`);
