// A promise or a stream that is used by mistake is not only refused. It may fail later, when nobody listens any more,
// and that would end the process.

interface Emitter {
  on(event: "error", listener: () => void): unknown;
  readonly [member: string]: unknown;
}

const ignore = () => {};
const silenced = new WeakSet<Emitter>();

/** Throws if `value` is a promise or a stream, or holds one anywhere that JSON would reach. `owner` was given it. */
export function refusePromises(owner: string, value: unknown): void {
  const found = pendingIn(value, (each) => {
    const { toJSON } = each as { toJSON?: unknown };
    if (each instanceof Date) return [];
    const written: unknown = typeof toJSON === "function" ? toJSON.call(each, "") : each;
    return written === each ? membersOf(each) : [written];
  });
  const [first] = found;
  if (first === undefined) return;
  for (const pending of found) dismiss(pending, pending === value);
  const holds = first === value ? "" : "a value that holds ";
  if (!isThenable(first)) throw new TypeError(`${owner} was given ${holds}a stream. Send it with reply.stream().`);
  const advice = holds ? ", or a list of them with Promise.all" : "";
  throw new TypeError(`${owner} was given ${holds}a promise. Await it first${advice}.`);
}

/** Throws if `value` itself is a promise. */
export function refusePromise(owner: string, value: unknown): void {
  if (isThenable(value)) refusePromises(owner, value);
}

/** Lets go of a value that will not be used, and of the promises and streams in it. Never throws. */
export function discard(value: unknown): void {
  // An instance of a class is not searched: it may lead to all of an application.
  const isPlain = (each: object) => Array.isArray(each) || Object.getPrototypeOf(each) === Object.prototype;
  try {
    if (isEmitter(value)) silence(value);
    for (const pending of pendingIn(value, (each) => (isPlain(each) ? membersOf(each) : [])))
      dismiss(pending, pending === value);
  } catch {
    // A getter threw. The mistake that is being reported matters more.
  }
}

/** Whether `await` would wait for it, as for the query builder of a database library. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && typeof (value as PromiseLike<unknown> | null)?.then === "function";
}

/** Whether it is a Node stream or a readable web stream. */
export function isStream(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const { pipe, getReader } = value as Record<string, unknown>;
  return typeof getReader === "function" || (typeof pipe === "function" && isEmitter(value));
}

function isEmitter(value: unknown): value is Emitter {
  return typeof (value as Emitter | undefined)?.on === "function" && typeof (value as Emitter).emit === "function";
}

/** A stream is closed only if it was `given` itself. One inside another value may be shared, as a pool's are. */
function dismiss(pending: object, given: boolean): void {
  // Other thenables are left alone: asking a query builder for its result would run the query.
  if (Object.prototype.toString.call(pending) === "[object Promise]") (pending as Promise<unknown>).catch(ignore);
  else if (isEmitter(pending)) {
    silence(pending);
    // A source holds a file or a connection open. A socket, or the request itself, is still in use.
    const isSource = "read" in pending && !("connect" in pending) && typeof pending.method !== "string";
    if (given && isSource && typeof pending.destroy === "function") pending.destroy();
  } else if (given && pending instanceof ReadableStream) pending.cancel().catch(ignore);
}

function silence(emitter: Emitter): void {
  if (silenced.has(emitter)) return;
  silenced.add(emitter);
  emitter.on("error", ignore);
}

function membersOf(holder: object): readonly unknown[] {
  return Array.isArray(holder) ? holder : Object.values(holder);
}

function pendingIn(value: unknown, inside: (holder: object) => readonly unknown[]): object[] {
  const found: object[] = [];
  // A Set visits what is added to it on the way, and each object only once.
  const seen = new Set([value]);
  for (const each of seen) {
    if (typeof each !== "object" || each === null || ArrayBuffer.isView(each)) continue;
    if (isThenable(each) || isStream(each)) found.push(each);
    else for (const item of inside(each)) if (typeof item === "object") seen.add(item);
  }
  return found;
}
