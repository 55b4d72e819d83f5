export type { Endpoint, EndpointContext, EndpointHandler, EndpointReply } from "../core/endpoints/types.ts";
export { endpoint } from "./endpoint.ts";
