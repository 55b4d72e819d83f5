import { Problem } from "../replying/problem.ts";

/** The client left before its body was complete. */
export function bodyBrokeOff(): Problem {
  return new Problem(400, { detail: "The request body ended before it was complete." });
}

/** The body took longer than `requestTimeout`. */
export function bodyTooSlow(): Problem {
  return new Problem(408, { detail: "The request body did not arrive in time." });
}

/** Something outside the router has taken the body, so waiting for it would never end. */
export function bodyAlreadyRead(): Problem {
  return new Problem(500, {
    detail: "The request body was already read before it reached the router.",
    cause: "Mount the router before any body parser, such as express.json(), or keep the parser off its paths.",
  });
}

/** The handler still wanted the body after it had answered. */
export function bodyDiscarded(): Problem {
  return new Problem(500, { detail: "The request body was discarded when the reply was sent. Read it first." });
}
