import type { Socket } from "node:net";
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
  return !incoming.request.complete && incoming.length > mostWorthKeeping;
}

/**
 * Reads and drops what is left of a request's body. Call it before the response ends, or node:http drops the body in
 * its own way, which has no bounds.
 */
export function drainBody(incoming: NodeIncoming): void {
  const { request, response, stream } = incoming;
  const connection = stream ?? request.socket;
  const release = stream === undefined ? holdOpen(request.socket) : undefined;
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
    release?.();
  };
  const giveUp = () => {
    finish();
    incoming.pauseBody();
    request.pause();
    const close = () => (stream === undefined ? connection.destroy() : stream.close());
    if (stream === undefined ? response.writableFinished : response.writableEnded) close();
    else response.once("finish", close);
  };
  const deadline = setTimeout(giveUp, longestDrain).unref();
  const silence = setTimeout(giveUp, longestSilence).unref();

  if (request.isPaused()) incoming.pauseBody();
  request.on("data", count).on("end", finish).on("close", finish).resume();
}

/** Puts off the close that follows a connection's last response. Gives the way to let it happen. */
function holdOpen(socket: Socket): () => void {
  let isDue = false;
  const hold = () => {
    isDue = true;
  };
  socket.destroySoon = hold;
  return () => {
    // A later, pipelined request may have put its own in place.
    if (socket.destroySoon === hold) socket.destroySoon = Object.getPrototypeOf(socket).destroySoon;
    if (isDue) socket.destroySoon();
  };
}
