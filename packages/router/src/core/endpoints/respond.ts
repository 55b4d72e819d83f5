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
      return (body) => Object.assign(rawReply(body as RawBody, mediaType as string), { status });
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

function rawReply(body: RawBody, mediaType: string): Reply {
  if (body instanceof Reply) return body.clone();
  const exact = mediaType.includes("*") ? undefined : mediaType;
  if (body instanceof Blob) {
    const type = exact ?? (body.type || "application/octet-stream");
    return reply.stream(body.stream(), { headers: { "content-type": type, "content-length": String(body.size) } });
  }
  const isBytes = body instanceof Uint8Array;
  const answer = isBytes ? reply.bytes(body) : typeof body === "string" ? reply.text(body) : reply.stream(body);
  if (exact === undefined) return answer;
  return answer.header("content-type", exact.startsWith("text/") && !isBytes ? `${exact}; charset=utf-8` : exact);
}
