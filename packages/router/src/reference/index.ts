export { type ReferenceOptions, serveReference } from "./reference.ts";
