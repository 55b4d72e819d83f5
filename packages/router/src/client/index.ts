export { Client } from "./client.ts";
export { type ProblemDocument, ProblemError, ResponseError } from "./errors.ts";
export type { ClientOptions, RequestOptions, Returns } from "./options.ts";
export type { ClientResponse } from "./response.ts";
export type { Target } from "./target.ts";
