import { checkOptionNames } from "../arguments/options.ts";
import { type Middleware, reply } from "../index.ts";

/** Each is that header's value, or `false` to leave it out. */
export interface SecureHeadersOptions {
  /** By default `base-uri 'self'; frame-ancestors 'self'; object-src 'none'`, which restricts no script or style. */
  readonly contentSecurityPolicy?: string | false;
  /** Not sent by default. */
  readonly crossOriginEmbedderPolicy?: string | false;
  /** `same-origin` by default. */
  readonly crossOriginOpenerPolicy?: string | false;
  /** `same-origin` by default. */
  readonly crossOriginResourcePolicy?: string | false;
  /** Not sent by default. */
  readonly permissionsPolicy?: string | false;
  /** `strict-origin-when-cross-origin` by default. */
  readonly referrerPolicy?: string | false;
  /** `max-age=31536000` by default. It is sent only over HTTPS. */
  readonly strictTransportSecurity?: string | false;
  /** `nosniff` by default. */
  readonly xContentTypeOptions?: string | false;
  /** `SAMEORIGIN` by default. */
  readonly xFrameOptions?: string | false;
}

const defaults: Required<SecureHeadersOptions> = {
  contentSecurityPolicy: "base-uri 'self'; frame-ancestors 'self'; object-src 'none'",
  crossOriginEmbedderPolicy: false,
  crossOriginOpenerPolicy: "same-origin",
  crossOriginResourcePolicy: "same-origin",
  permissionsPolicy: false,
  // Under "no-referrer" a page's own forms are posted with "Origin: null", which csrf has to refuse.
  referrerPolicy: "strict-origin-when-cross-origin",
  strictTransportSecurity: "max-age=31536000",
  xContentTypeOptions: "nosniff",
  xFrameOptions: "SAMEORIGIN",
};

/**
 * Adds the headers that turn on a browser's defences. A header that the reply has already is kept.
 *
 * @example router.use(secureHeaders({ contentSecurityPolicy: "default-src 'self'" }));
 */
export function secureHeaders(options: SecureHeadersOptions = {}): Middleware {
  checkOptionNames("secureHeaders", options, Object.keys(defaults));
  const overHttps: [name: string, value: string][] = [];
  for (const [option, usual] of Object.entries(defaults)) {
    const value = options[option as keyof SecureHeadersOptions] ?? usual;
    if (value === false) continue;
    if (typeof value !== "string" || value === "") {
      throw new TypeError(`secureHeaders's ${option} must be the header's value as text, or false to leave it out.`);
    }
    const name = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    // A value that HTTP cannot carry throws here, and not on each request.
    reply.noContent().header(name, value);
    overHttps.push([name, value]);
  }
  const overHttp = overHttps.filter(([name]) => name !== "strict-transport-security");

  return async (ctx, next) => {
    const answer = await next();
    for (const [name, value] of ctx.scheme === "https" ? overHttps : overHttp) {
      if (answer.header(name) === undefined) answer.header(name, value);
    }
    return answer;
  };
}
