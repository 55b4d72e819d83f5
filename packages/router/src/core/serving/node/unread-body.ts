import type { NodeIncoming } from "./incoming.ts";

// Closing a socket that has unread bytes resets it, and a reset can cost the client the reply that it was sent.
// So the rest of a body is read and dropped first, within these bounds.
const longestDrain = 5000;
const longestSilence = 2000;
const mostDrained = 256 * 1024 * 1024;

/** A declared length past which the client is told that the connection will close, so that it stops sending. */
const mostWorthKeeping = 8 * 1024 * 1024;

/** Whether some of the request's body has yet to arrive or to be read. */
export function hasUnreadBody(incoming: NodeIncoming): boolean {
  return !incoming.bodyTaken && incoming.hasBody && !incoming.request.readableEnded;
}

/** Whether opening a new connection would cost less than draining this one. */
export function isCheaperToClose(incoming: NodeIncoming): boolean {
  return !incoming.request.complete && Number(incoming.header("content-length")) > mostWorthKeeping;
}

/**
 * Ends a response whose request is still arriving. If the connection `closes` after it, the end waits for the drain,
 * since it is what makes node:http close the socket; a client does not wait for it if the reply has a length.
 */
export function endAfterDraining(incoming: NodeIncoming, closes: boolean): void {
  const { request, response, stream } = incoming;
  const connection = stream ?? request.socket;
  let drained = 0;

  const count = (chunk: Uint8Array) => {
    drained += chunk.length;
    // Not reading lets a client that watches for a reply find it before the silence closes the connection.
    if (drained > mostDrained) request.pause();
    else silence.refresh();
  };
  const finish = () => {
    clearTimeout(deadline);
    clearTimeout(silence);
    request.off("data", count).off("end", finish).off("close", finish);
    if (!response.writableEnded) response.end();
  };
  const giveUp = () => {
    finish();
    incoming.pauseBody();
    request.pause();
    if (stream !== undefined) stream.close();
    else if (response.writableFinished) connection.destroy();
    else response.once("finish", () => connection.destroy());
  };
  const deadline = setTimeout(giveUp, longestDrain).unref();
  const silence = setTimeout(giveUp, longestSilence).unref();

  if (request.isPaused()) incoming.pauseBody();
  request.on("data", count).on("end", finish).on("close", finish).resume();
  // Ending before the request flows would make node:http drop it in its own way, which has no bounds.
  if (!closes) setImmediate(() => response.writableEnded || response.end());
}
