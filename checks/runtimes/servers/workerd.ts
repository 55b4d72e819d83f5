import { router } from "../application.ts";

export default { fetch: router.fetch };
