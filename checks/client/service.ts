import { Router, reply } from "@silverback/router";
import { compress, etag } from "@silverback/router/middleware";
import { report, saveOrder } from "./api.ts";

/** The endpoints of api.ts, with a redirect to one of them. */
export function service(): Router {
  const router = new Router();
  router.use(compress(), etag());
  router.implement(saveOrder, async (order, ctx) => {
    const scans = await Promise.all(order.rows.map(async ({ scan }) => `${scan.name}: ${await scan.text()}`));
    return ctx.respond(200, { data: { ...order, scans } });
  });
  router.implement(report, ({ name, lines }, ctx) => ctx.respond(200, `${name}\n`.repeat(lines)));
  router.get("/latest", () => reply.redirect("reports/é?lines=1"));
  return router;
}
