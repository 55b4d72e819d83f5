export { type OpenApiOptions, openapi } from "./document.ts";
export type { OpenApiDocument } from "./objects.ts";
