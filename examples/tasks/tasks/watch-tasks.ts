import { type EventEmitter, on } from "node:events";

/** Emits "added" when a task has been stored. It reaches the listeners of this process only. */
export type TaskNews = EventEmitter<{ added: [] }>;

/** Gives a step for each task that is added from now on, until `signal` fires. */
export type WatchTasks = (signal: AbortSignal) => AsyncIterator<unknown>;

export function watchTasks(news: TaskNews): WatchTasks {
  return (signal) => on(news, "added", { signal });
}
