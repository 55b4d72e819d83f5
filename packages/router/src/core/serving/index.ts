export type { ServeOptions } from "./node/options.ts";
export { type Server, serve } from "./node/serve.ts";
