// A busy server that parses all of its ready requests in one run, and answers them in another, is a sixth faster than
// one that does both by turns.

// Taken now, so that fake timers which a test installs later cannot hold a request back. Earlier ones have a `clock`.
const { setImmediate: afterPoll, process: runtime } = globalThis as Partial<typeof globalThis>;

/**
 * A client may close its side right after a request, and node:http then ends the connection at once. Only on Linux, and
 * without TLS, is that known to be noticed no sooner than the loop's next turn.
 */
const isSafe =
  runtime?.platform === "linux" &&
  (runtime.versions.bun ?? runtime.versions.deno) === undefined &&
  afterPoll !== undefined &&
  !("clock" in afterPoll);

let waiting = 0;

/** Calls `proceed` once every socket that is ready has been read, or at once where that is not safe. */
export function inBatch<Request extends { readonly scheme: string }>(
  proceed: (request: Request) => void,
  request: Request,
): void {
  if (isSafe && request.scheme === "http") {
    waiting++;
    afterPoll?.(leaveBatch<Request>, proceed, request);
  } else proceed(request);
}

/** Whether any request waits for its batch. */
export function hasBatch(): boolean {
  return waiting > 0;
}

function leaveBatch<Request>(proceed: (request: Request) => void, request: Request): void {
  waiting--;
  proceed(request);
}
