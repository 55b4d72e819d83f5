import { serve } from "@silverback/router";
import { router } from "../application/index.ts";

console.log((await serve(router, { port: 0 })).url);
