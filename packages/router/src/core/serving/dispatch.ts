import type { Reply } from "../replying/reply.ts";
import type { Incoming } from "../request/incoming.ts";

/** Answers one request. It never throws or rejects. */
export type Dispatch = (incoming: Incoming) => Reply | Promise<Reply>;
