export { Client } from "./client.ts";
export { ProblemError, ResponseError } from "./errors.ts";
export type { ClientOptions, RequestOptions } from "./options.ts";
export type { ClientResponse } from "./response.ts";
