export { Client } from "./client.ts";
export type { Download } from "./download.ts";
export { type ProblemDocument, ProblemError, ResponseError } from "./errors.ts";
export type { CallOptions, ClientOptions, DownloadOptions, RequestOptions, Returns } from "./options.ts";
export type { ClientResponse } from "./response.ts";
export type { Target } from "./target.ts";
export type { CallResult, DeclaredProblem, DeclaredResponse } from "./types.ts";
