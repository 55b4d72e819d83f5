import type { TlsOptions } from "node:tls";
import { checkMilliseconds, checkOptionNames, checkWholeNumber } from "../../replying/options.ts";

/** Where and how `serve` listens. Times are in milliseconds. */
export interface ServeOptions {
  /** 8080 by default; 0 takes any free port. */
  readonly port?: number | undefined;
  /** `127.0.0.1` by default, which only this machine can reach. `0.0.0.0` or `::` is every address. */
  readonly host?: string | undefined;
  /** `{ key, cert }`, or any other options of `node:tls`. */
  readonly tls?: TlsOptions | undefined;
  /** On by default with `tls`, beside HTTP/1.1. Without `tls`, `true` serves cleartext HTTP/2 and nothing else. */
  readonly http2?: boolean | undefined;
  /** The time a client has to send its headers. 20 seconds by default. */
  readonly headersTimeout?: number | undefined;
  /** The time a client has to send a whole request, body included. 5 minutes by default; 0 is no limit. */
  readonly requestTimeout?: number | undefined;
  /** How long an idle connection is kept. 72 seconds by default, which outlasts the usual load balancer's 60. */
  readonly keepAliveTimeout?: number | undefined;
  /** How long `close()` waits for running requests before it cuts them off. 10 seconds by default. */
  readonly closeTimeout?: number | undefined;
}

/** `ServeOptions`, checked and with their defaults. */
export type ServeSettings = ReturnType<typeof serveSettings>;

/** Throws on a mistake in `options`. */
export function serveSettings(options: ServeOptions) {
  const { port = 8080, host = "127.0.0.1", tls, http2 = tls !== undefined } = options;
  const { headersTimeout = 20_000, requestTimeout = 300_000, keepAliveTimeout = 72_000 } = options;
  const { closeTimeout = 10_000 } = options;
  const settings = { port, host, tls, http2, headersTimeout, requestTimeout, keepAliveTimeout, closeTimeout };

  checkOptionNames("serve", options, Object.keys(settings));
  checkWholeNumber("serve's port", port, 0, 65_535);
  if (typeof host !== "string" || host === "") {
    throw new TypeError('serve\'s host must be an address or a name. For every address, write "0.0.0.0" or "::".');
  }
  if (tls !== undefined && !((tls?.key && tls.cert) || tls?.pfx || tls?.SNICallback)) {
    throw new TypeError("serve's tls needs a key and a cert, as the contents of their PEM files, or a pfx.");
  }
  checkMilliseconds("serve's headersTimeout", headersTimeout);
  checkMilliseconds("serve's requestTimeout", requestTimeout, 0);
  checkMilliseconds("serve's keepAliveTimeout", keepAliveTimeout);
  checkMilliseconds("serve's closeTimeout", closeTimeout, 0);
  // node:http swaps the two if the headers have longer than the whole request.
  if (requestTimeout > 0) settings.headersTimeout = Math.min(headersTimeout, requestTimeout);
  return settings;
}
