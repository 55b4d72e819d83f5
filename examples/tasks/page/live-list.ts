import { type Handler, pageMeta, reply, type ServerEvent } from "@silverback/router";
import { dto, field } from "@silverback/schema";
import type { WatchTasks } from "../tasks/watch-tasks.ts";
import { taskList } from "./task-list-view.ts";
import { type Lists, pageSize } from "./tasks-page.ts";

interface Needs extends Lists {
  readonly watchTasks: WatchTasks;
}

class Seen extends dto({ newest: field.int().describe("The newest task that the page shows.") }) {}

/** Sends the first page's list afresh whenever there is a newer task than the browser has. */
export function handleLiveList(needs: Needs): Handler {
  return async (ctx) => {
    const { newest } = await ctx.bind(Seen);
    return reply.events(lists(needs, Number(ctx.header("last-event-id")) || newest, ctx.signal));
  };
}

async function* lists(needs: Needs, seen: number, signal: AbortSignal): AsyncGenerator<ServerEvent> {
  // Watching begins before the first look, so that no task falls between the two.
  const added = needs.watchTasks(signal);
  let shown = seen;
  do {
    const { items, total } = await needs.listTasks({ pageSize, order: "newest" });
    const newest = items[0]?.id ?? 0;
    if (newest > shown) yield { id: newest, data: String(taskList(items, pageMeta(1, pageSize, total))) };
    shown = Math.max(shown, newest);
  } while (!(await added.next()).done);
}
