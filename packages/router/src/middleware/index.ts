export { fromConnect } from "./connect.ts";
export { type CorsOptions, cors } from "./cors.ts";
export { type CsrfOptions, csrf } from "./csrf.ts";
export { logger, type RequestLog } from "./logger.ts";
export { type RequestIdOptions, requestId, requestIdKey } from "./request-id.ts";
export { timeout, timeoutSignal } from "./timeout.ts";
