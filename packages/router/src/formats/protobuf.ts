import type * as Protobuf from "@bufbuild/protobuf";
import type { DescMessage, Message } from "@bufbuild/protobuf";
import type { Format, FormatInput } from "../core/binding/format.ts";
import { parseJson } from "../core/binding/json.ts";
import { pastLimit } from "../core/body/limits.ts";
import { Problem } from "../core/replying/problem.ts";
import { loadPeer } from "./peer.ts";
import { Conversion } from "./protobuf/conversion.ts";
import { inspectBinary, inspectJson, invalid } from "./protobuf/inspection.ts";
import { Work } from "./protobuf/work.ts";

/**
 * Protobuf bodies of one message, in binary or JSON form, read as typed data. Needs the package `@bufbuild/protobuf`;
 * in a bundle, pass that module as `parser`.
 *
 * @example new Router({ formats: [protobuf(OrderSchema)] })
 */
export function protobuf(
  descriptor: { readonly kind: "message"; readonly typeName: string },
  options: { readonly parser?: object } = {},
): Format {
  // The parameter is not typed as a DescMessage, so that the declarations resolve without the optional package.
  const message = descriptor as DescMessage;
  const parser = (options.parser ?? loadPeer("@bufbuild/protobuf", "protobuf")) as typeof Protobuf;
  if (message?.kind !== "message") {
    throw new TypeError("protobuf() needs a message's descriptor, such as the OrderSchema that protoc-gen-es writes.");
  }
  return {
    name: "protobuf",
    mediaTypes: ["application/protobuf", "application/x-protobuf", "application/protobuf+json"],
    read(input) {
      const work = new Work(input.limits);
      return { data: new Conversion(parser, input, work).root(message, decode(parser, message, input, work)) };
    },
  };
}

function decode(
  parser: typeof Protobuf,
  message: DescMessage,
  { bytes, mediaType, text, limits }: FormatInput,
  work: Work,
): Message {
  const recursionLimit = limits.depth;
  try {
    if (mediaType.endsWith("json")) {
      return parser.fromJson(message, inspectJson(parseJson(text(), limits), message, work), { recursionLimit });
    }
    inspectBinary(bytes, message, limits, work);
    return parser.fromBinary(message, bytes, { recursionLimit, readUnknownFields: false });
  } catch (cause) {
    if (cause instanceof Problem) throw cause;
    const said = (cause as Error).message;
    if (/maximum recursion depth/.test(said)) throw pastLimit("depth", limits);
    // The library's message goes on to quote the value.
    const field = /^cannot decode (field [\w.]+)/.exec(said)?.[1];
    const place = field ?? (/ is unknown$/.test(said) ? "an unknown key" : undefined);
    throw invalid(message, place && `see ${place}`, cause);
  }
}
