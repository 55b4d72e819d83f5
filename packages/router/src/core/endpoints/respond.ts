import { refusePromise } from "../../arguments/unawaited.ts";
import { reply } from "../replying/factories.ts";
import { Problem, type ProblemOptions } from "../replying/problem.ts";
import { Reply } from "../replying/reply.ts";
import type { ResponseDescription } from "./documentation.ts";
import { promiseIn } from "./promises.ts";
import { kindOf } from "./responses.ts";
import type { RawBody } from "./types.ts";
import { declaredData, writeJson } from "./writing.ts";

type Write = (body: unknown) => Reply;

/** Makes the `ctx.respond` of an endpoint. `label` names the endpoint in errors. */
export function responder(
  label: string,
  responses: readonly (readonly [status: number, response: ResponseDescription])[],
): (status: number, body?: unknown) => Reply {
  const writers = new Map(responses.map(([status, response]) => [status, writerOf(status, response)]));
  return (status, body) => {
    try {
      const write = writers.get(status);
      if (write === undefined) throw new TypeError(`It declares only ${[...writers.keys()].join(", ")}`);
      return write(body);
    } catch (error) {
      // Always a plain error: a ValidationError would be answered as the client's fault.
      const { message } = promiseIn("ctx.respond", body) ?? (error as Error);
      throw new TypeError(`${label} cannot respond with ${status}. ${message.replace(/\.?$/, ".")}`, { cause: error });
    }
  };
}

function writerOf(status: number, response: ResponseDescription): Write {
  const { mediaType, extensions } = response;
  switch (kindOf(status, response)) {
    case "json": {
      const { headers } = new Reply(status, { "content-type": mediaType ?? "application/json; charset=utf-8" });
      return (body) => new Reply(status, headers, writeJson(response, body));
    }
    case "raw":
      return (body) => rawReply(status, body as RawBody, mediaType as string);
    case "problem":
      return (body = {}) => {
        refusePromise("ctx.respond", body);
        if (typeof body !== "object") throw new TypeError("A problem is written as { detail: … }");
        const options = body instanceof Problem ? optionsOf(body) : (body as ProblemOptions);
        const declared = extensions && declaredData(extensions, options.extensions, "extensions");
        return reply.problem(status, { ...options, extensions: declared as ProblemOptions["extensions"] });
      };
    case "empty":
      return (body) => {
        if (body !== undefined) throw new TypeError("It declares no body for that status");
        return new Reply(status);
      };
  }
}

/** A `Problem` has the type of its options, so it compiles where they do. */
function optionsOf({ name: _name, status: _status, ...options }: Problem): ProblemOptions {
  return options;
}

const BYTES = "application/octet-stream";

function rawReply(status: number, body: RawBody, mediaType: string): Reply {
  const answer = replyOf(body);
  // A problem, a redirect or a range would otherwise be passed off as the declared body.
  if (answer.status !== 200 && answer.status !== status) {
    throw new TypeError(`It was given a reply whose status is ${answer.status}`);
  }
  answer.status = status;
  const hasOwnType = body instanceof Reply && (body.header("content-type") ?? BYTES) !== BYTES;
  if (hasOwnType || mediaType.includes("*")) return answer;
  // The charset of bytes is not known, and a Reply's stream may be a file's.
  const isText =
    typeof answer.body === "string" || !(body instanceof Blob || body instanceof Uint8Array || body instanceof Reply);
  return answer.header(
    "content-type",
    mediaType.startsWith("text/") && isText ? `${mediaType}; charset=utf-8` : mediaType,
  );
}

function replyOf(body: RawBody): Reply {
  if (body instanceof Reply) return body.clone();
  if (typeof body === "string") return reply.text(body);
  if (body instanceof Uint8Array) return reply.bytes(body);
  if (body instanceof Blob) {
    return reply.stream(body.stream(), {
      headers: { "content-type": body.type || BYTES, "content-length": body.size },
    });
  }
  if (Symbol.asyncIterator in Object(body) || "getReader" in Object(body)) return reply.stream(body);
  throw new TypeError("Its body must be text, a Uint8Array, a Blob, a stream or a Reply");
}
