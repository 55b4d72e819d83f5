// What differs by runtime. The build also makes the client with `runtimes/fetch.ts` in this file's place, for
// the package's conditions browser, worker, bun, deno and workerd.
export { runtime } from "./runtimes/node.ts";
