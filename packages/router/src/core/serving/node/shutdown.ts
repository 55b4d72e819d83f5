/** For each connection, the ways to end its replies that would not end by themselves; or that its server is closing. */
const endless = new WeakMap<object, Set<() => void> | "closing">();

/** Calls `end` when the server of `connection` begins to close, or at once if it has. Gives the way to call that off. */
export function onShutdown(connection: object, end: () => void): () => void {
  const ends = endless.get(connection) ?? new Set();
  if (ends === "closing") {
    end();
    return () => {};
  }
  endless.set(connection, ends.add(end));
  return () => ends.delete(end);
}

/** Ends the WebSockets and event streams of a socket or an HTTP/2 session, those that have yet to begin included. */
export function shutDown(connection: object): void {
  const ends = endless.get(connection);
  endless.set(connection, "closing");
  if (ends !== "closing") for (const end of ends ?? []) end();
}

/** Milliseconds that the client then has to take the end, before it is cut off. */
export const shutdownGrace = 1000;
