import { isRecord } from "@silverback/schema/internal";
import { checkOptionNames, checkWholeNumber } from "../arguments/options.ts";
import { isSecurity, type Security } from "../core/endpoints/documentation.ts";
import { nestingOf } from "../core/routing/route.ts";
import { Router } from "../core/routing/router.ts";
import { Components } from "./components.ts";
import { type ListedMethod, listMethods } from "./listing.ts";
import { mergeOperations } from "./merging.ts";
import {
  METHODS,
  type OpenApiDocument,
  type Operation,
  type PathItem,
  type SecurityScheme,
  type Server,
  type Tag,
} from "./objects.ts";
import { operationOf } from "./operation.ts";
import { documentServers } from "./servers.ts";

/** What a document says beyond its routes. Each is written as OpenAPI writes it. */
export interface OpenApiOptions {
  readonly title: string;
  /** Of your API, not of OpenAPI. */
  readonly version: string;
  readonly summary?: string;
  /** CommonMark. */
  readonly description?: string;
  readonly termsOfService?: string;
  readonly contact?: { readonly name?: string; readonly url?: string; readonly email?: string };
  readonly license?: { readonly name: string; readonly identifier?: string; readonly url?: string };
  readonly servers?: readonly Server[];
  /** Descriptions of tags, in the order in which to show them. */
  readonly tags?: readonly Tag[];
  /** By the names that `security` uses, as in `{ token: { type: "http", scheme: "bearer" } }`. */
  readonly securitySchemes?: Readonly<Record<string, SecurityScheme>>;
  /** For the routes that do not describe their own, as in `[{ token: [] }]`. */
  readonly security?: Security;
  /** The status of invalid input, for a service whose `onError` answers it with 422. 400 by default. */
  readonly invalidStatus?: number;
}

const INFO = ["title", "version", "summary", "description", "termsOfService", "contact", "license"];

/**
 * Describes a router's routes, as they are now, in an OpenAPI 3.1 document.
 *
 * @example router.get("/openapi.json", () => reply.json(openapi(router, { title: "Tasks", version: "1.0.0" })));
 */
export function openapi(router: Router, options: OpenApiOptions): OpenApiDocument {
  if (!(router instanceof Router)) throw new TypeError("openapi() takes a Router, then { title, version }.");
  checkOptions(options);
  const { servers: given, tags, securitySchemes: stated, security, invalidStatus = 400, ...info } = options;
  const nestings = router.routes().map(nestingOf);
  const servers = documentServers(given, router.basePath);
  const found = new Map<string, SecurityScheme>();
  const components = new Components();
  const items: Record<string, PathItem> = {};
  const operationIds = new Set<string>();
  const described = listMethods(nestings).map(
    (listed) => [listed, naming(listed, () => operationOf(listed, components, invalidStatus, found))] as const,
  );
  const securitySchemes = found.size > 0 ? { ...Object.fromEntries(found), ...stated } : stated;
  checkSchemesKnown(security, securitySchemes);
  for (const [listed, rest] of described) {
    naming(listed, () => checkSchemesKnown(rest.security, securitySchemes));
    const [holder, key] = placeOf(items, listed);
    const earlier = holder[key];
    const operationId = earlier?.operationId ?? claim(operationIds, listed.operationId);
    const operation = { operationId, ...rest };
    holder[key] = earlier === undefined ? operation : mergeOperations(earlier, operation, { servers, security });
  }
  const { paths, schemas } = components.finish(items);
  const document = { openapi: "3.1.0", info, servers, security, tags, paths, components: { schemas, securitySchemes } };
  return JSON.parse(JSON.stringify(document));
}

/** Names the route in whatever `work` throws. */
function naming<Result>(listed: ListedMethod, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const reason = (cause as Error).message.replace(/\.$/, "");
    throw new TypeError(`Cannot document ${listed.method} ${listed.path}: ${reason}.`, { cause });
  }
}

function placeOf(items: Record<string, PathItem>, { path, method }: ListedMethod): [Record<string, Operation>, string] {
  items[path] ??= {};
  const item = items[path];
  const known = METHODS.find((name) => name === method.toLowerCase());
  if (known !== undefined) return [item as Record<string, Operation>, known];
  item["x-additional-operations"] ??= {};
  return [item["x-additional-operations"], method];
}

/** A router that is mounted twice brings each of its names twice. */
function claim(taken: Set<string>, wanted: string | undefined): string | undefined {
  if (wanted === undefined) return undefined;
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`;
  taken.add(name);
  return name;
}

function checkOptions(options: OpenApiOptions): void {
  checkOptionNames("openapi()", options, [...INFO, "servers", "tags", "securitySchemes", "security", "invalidStatus"]);
  checkWholeNumber("openapi()'s invalidStatus", options.invalidStatus ?? 400, 400, 499);
  const { title, version, servers = [], tags = [], securitySchemes = {}, security = [] } = options;
  const allHave = (list: unknown, key: string) =>
    Array.isArray(list) && list.every((one) => typeof one?.[key] === "string");
  const needs = (fits: boolean, what: string): void => {
    if (!fits) throw new TypeError(`openapi() needs ${what}.`);
  };
  needs(
    typeof title === "string" && typeof version === "string",
    'a title and a version as text, as in { title: "Tasks", version: "1.0.0" }',
  );
  needs(allHave(servers, "url"), 'servers such as [{ url: "https://example.com" }]');
  needs(allHave(tags, "name"), 'tags such as [{ name: "Tasks" }]');
  needs(
    isRecord(securitySchemes) && allHave(Object.values(securitySchemes), "type"),
    'securitySchemes such as { token: { type: "http", scheme: "bearer" } }',
  );
  needs(isSecurity(security), "security such as [{ token: [] }]");
}

function checkSchemesKnown(security: Security | undefined, securitySchemes: object = {}): void {
  const stranger = security?.flatMap(Object.keys).find((name) => !Object.hasOwn(securitySchemes, name));
  if (stranger === undefined) return;
  throw new TypeError(`The security scheme "${stranger}" is not defined. Add it to openapi()'s securitySchemes.`);
}
