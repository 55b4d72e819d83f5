import { Client } from "@silverback/router/client";
import { calls } from "./calls.ts";

const client = new Client("../api");
const message = (error: Error) => error.message;
const outcome = {
  ...(await calls(client)),
  forbidden: await client.get("/latest", { headers: { cookie: "a=1" } }).catch(message),
  manual: await client.get("/latest", { redirect: "manual" }).catch(message),
};
console.log(JSON.stringify(outcome));
