import type { Setup } from "../../work.ts";
import { application } from "../hono.ts";
import { serveOnBun } from "./serve.ts";

export const start = (setup: Setup): number => serveOnBun(application(setup).fetch);
