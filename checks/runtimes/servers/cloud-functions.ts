// The functions framework's own command listens on every address, so its server is started here, on loopback.
import { http } from "@google-cloud/functions-framework";
import { getTestServer } from "@google-cloud/functions-framework/testing";
import { router } from "../application/index.ts";

http("service", router.listener);
const server = getTestServer("service").listen(0, "127.0.0.1", () => console.log(JSON.stringify(server.address())));
