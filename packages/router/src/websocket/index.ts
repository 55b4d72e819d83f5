export type { Socket, WebSocketOptions } from "./options.ts";
export { acceptWebSockets } from "./own-server.ts";
export { bunWebSockets } from "./transports/bun.ts";
export { websocket } from "./websocket.ts";
