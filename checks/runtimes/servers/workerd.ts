import { router } from "../application/index.ts";

export default { fetch: router.fetch };
