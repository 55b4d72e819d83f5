// What differs by runtime. The build makes the client a second time with `runtimes/fetch.ts` in this file's place, for
// the package's conditions browser, bun, deno and workerd.
export { runtime } from "./runtimes/node.ts";
