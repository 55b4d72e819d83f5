import { Router } from "@silverback/router";
import { core } from "./core.ts";
import { live } from "./live.ts";
import { middlewareRoutes } from "./middleware.ts";
import { subpaths } from "./subpaths.ts";

/** The routes that every runtime serves. */
export const router = new Router();
router.mount("/live", live);
router.mount("/middleware", middlewareRoutes);
router.mount("/subpaths", subpaths);
router.mount("/core", core);
