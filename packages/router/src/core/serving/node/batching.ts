// A busy server that parses all of its ready requests in one run, and answers them in another, is about a sixth faster
// than one that does both by turns.
import type { Socket } from "node:net";
import { imitatesNode } from "./runtime.ts";

// Taken now, so that fake timers which a test installs later cannot hold a request back.
const { setImmediate: afterPoll } = globalThis;

/** Only on Node itself, and with its own timers: a fake has a `clock`, or lacks what `promisify` looks for. */
const canBatch =
  !imitatesNode &&
  typeof afterPoll === "function" &&
  Symbol.for("nodejs.util.promisify.custom") in afterPoll &&
  !("clock" in afterPoll);

/** Longer bodies would push each other out of the processor's cache while they wait. */
const LONGEST_BODY = 8192;

/** Whether a body of this many bytes is to wait for a batch. */
export function joinsBatch(length: number): boolean {
  return canBatch && length <= LONGEST_BODY;
}

let waiting = 0;

/** Whether any request waits for its batch. What must come after such a request then has to wait too. */
export function hasBatch(): boolean {
  return waiting > 0;
}

/** Calls `proceed` once every socket that is ready has been read, and after all that is already waiting. */
export function inBatch<Subject>(proceed: (subject: Subject) => void, subject: Subject): void {
  waiting++;
  afterPoll(leaveBatch<Subject>, proceed, subject);
}

function leaveBatch<Subject>(proceed: (subject: Subject) => void, subject: Subject): void {
  waiting--;
  proceed(subject);
}

/** node:http ends a connection as soon as its client does, which would cost a waiting request its reply. */
export function endAfterBatch(socket: Socket): void {
  socket.prependListener("end", () => {
    if (!hasBatch()) return;
    const { end } = socket;
    let isDue = false;
    socket.end = (...given: unknown[]) => {
      // Last words, such as a refusal, come in their turn.
      if (given.length > 0) return Reflect.apply(end, socket, given);
      isDue = true;
      return socket;
    };
    inBatch(() => {
      socket.end = end;
      if (isDue) socket.end();
    }, undefined);
  });
}
