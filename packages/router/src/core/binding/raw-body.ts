import { bodyText } from "../body/charset.ts";
import { changeLimits } from "../body/limits.ts";
import { readParameterized } from "../body/media-type.ts";
import type { RequestBody } from "../body/request-body.ts";
import type { BindingSettings } from "./settings.ts";
import type { BodyOptions } from "./types.ts";

export function readBytes(body: RequestBody, { limits }: BindingSettings, options?: BodyOptions): Promise<Uint8Array> {
  return harmless(
    new Promise((receive, fail) => body.gather(changeLimits(limits, options?.limits), { receive, fail })),
  );
}

export function readStream(
  body: RequestBody,
  { limits }: BindingSettings,
  options?: BodyOptions,
): ReadableStream<Uint8Array> {
  return body.stream(changeLimits(limits, options?.limits));
}

/** The whole body as text, by the charset in its `Content-Type`. */
export function readText(bytes: Promise<Uint8Array>, contentType = ""): Promise<string> {
  const { parameters } = readParameterized(contentType);
  return harmless(bytes.then((whole) => bodyText(whole, parameters.get("charset"))));
}

/** A handler that forgets `await` must not let a client's bad input end the process. */
export function harmless<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}
