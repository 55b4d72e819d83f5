import type { Dto } from "@silverback/schema";
import type { StandardSchema } from "@silverback/schema/internal";
import { RequestBody } from "../body/request-body.ts";
import type { Incoming } from "../request/incoming.ts";
import { Binding, type BindRequest } from "./binding.ts";
import { readBytes, readStream, readText } from "./raw-body.ts";
import type { BindingSettings } from "./settings.ts";
import type { BindOptions, BindResult, BodyOptions, Bound } from "./types.ts";

export type { BindOptions, BindResult, BodyOptions, Bound };
export type Bindable = Dto | StandardSchema;

export class Binder {
  readonly #incoming: Incoming;
  readonly #settings: BindingSettings;
  readonly #body: RequestBody;

  constructor(incoming: Incoming, settings: BindingSettings) {
    this.#incoming = incoming;
    this.#settings = settings;
    this.#body = new RequestBody(incoming);
  }

  bytes(options?: BodyOptions): Promise<Uint8Array> {
    return readBytes(this.#body, this.#settings, options);
  }

  text(options?: BodyOptions): Promise<string> {
    return readText(this.bytes(options), this.#incoming.header("content-type"));
  }

  stream(options?: BodyOptions): ReadableStream<Uint8Array> {
    return readStream(this.#body, this.#settings, options);
  }

  bind<S extends Bindable>(request: BindRequest, schema: S, options?: BindOptions): Promise<Bound<S>> {
    return new Binding<Bound<S>>(request, this.#body, schema, options).value;
  }

  tryBind<S extends Bindable>(
    request: BindRequest,
    schema: S,
    options?: BindOptions,
    _?: unknown,
  ): Promise<BindResult<Bound<S>>> {
    return new Binding<Bound<S>>(request, this.#body, schema, options).result();
  }
}
