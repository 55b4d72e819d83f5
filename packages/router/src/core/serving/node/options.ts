import type { TlsOptions } from "node:tls";
import { checkMilliseconds, checkOptionNames, checkWholeNumber } from "../../../arguments/options.ts";

/** Where and how `serve` listens. Times are in milliseconds. */
export interface ServeOptions {
  /** 8080 by default; 0 takes any free port. */
  readonly port?: number | undefined;
  /** `127.0.0.1` by default, which only this machine can reach. `0.0.0.0` or `::` is every address. */
  readonly host?: string | undefined;
  /** A Unix socket to listen on, in place of `port` and `host`. One that a killed process left behind is replaced. */
  readonly path?: string | undefined;
  /** The permissions of the socket at `path`, such as `0o660`. By default the umask decides, as for any file. */
  readonly mode?: number | undefined;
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
  const { closeTimeout = 10_000, path, mode } = options;
  const timeouts = { headersTimeout, requestTimeout, keepAliveTimeout, closeTimeout };
  const settings = { port, host, path, mode, tls, http2, ...timeouts };

  checkOptionNames("serve", options, Object.keys(settings));
  checkWholeNumber("serve's port", port, 0, 65_535);
  if (typeof host !== "string" || host === "") {
    throw new TypeError('serve\'s host must be an address or a name. For every address, write "0.0.0.0" or "::".');
  }
  checkUnixSocket(options);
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

function checkUnixSocket({ path, mode, port, host }: ServeOptions): void {
  if (path === undefined) {
    if (mode === undefined) return;
    throw new TypeError("serve's mode is for a Unix socket. Give its path too.");
  }
  if (port !== undefined || host !== undefined) {
    throw new TypeError("serve listens on a path, or on a port and a host, but not on both.");
  }
  // The system would cut a longer one short, and listen somewhere else.
  const longest = process.platform === "linux" ? 107 : process.platform === "win32" ? 256 : 103;
  if (typeof path !== "string" || !Number.isNaN(Number(path)) || Buffer.byteLength(path) > longest) {
    throw new TypeError(`serve's path must be a file name of at most ${longest} bytes, such as "/run/app.sock".`);
  }
  if (mode !== undefined) checkWholeNumber("serve's mode, such as 0o660,", mode, 0, 0o777);
}
