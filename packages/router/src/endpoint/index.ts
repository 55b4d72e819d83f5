export type { Endpoint, EndpointHandler } from "../core/endpoints/types.ts";
export { endpoint } from "./endpoint.ts";
