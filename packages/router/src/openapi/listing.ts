import { type Criteria, isPrefix, pathForms } from "../core/matching/criteria.ts";
import { expressionOf, type Part, variablesOf } from "../core/matching/templates/parts.ts";
import { criteriaOf, last, type Nesting, type Registration } from "../core/routing/registration.ts";
import { descriptionOf, type RouteMethod } from "./operation.ts";

/** What stands for "any method". HEAD and OPTIONS go without saying. */
const USUAL_METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"];

/** A method of a route, at its place in a document. */
export interface ListedMethod extends RouteMethod {
  readonly path: string;
  readonly operationId: string | undefined;
}

/** The methods of routes that belong in a document, in the order in which they are tried. */
export function listMethods(nestings: readonly Nesting[]): ListedMethod[] {
  const listing: ListedMethod[] = [];
  // To OpenAPI, paths that differ only in their variables' names are one path, so the first gives the names.
  const namesByOutline = new Map<string, string[]>();
  const taken = new Set<string>();
  for (const nesting of nestings) {
    const route = last(nesting);
    const criteria = criteriaOf(nesting);
    if (criteria.buildOnly || route.handlers.handler === undefined) continue;
    const { hidden, operationId } = descriptionOf(nesting);
    const isListed = !hidden && (!isPrefix(criteria) || isDocumented(route));
    const methods = criteria.methods ?? USUAL_METHODS;
    const forms = pathForms(criteria);
    for (const form of forms) {
      for (const method of methods) {
        const requests = `${method} ${expressionOf(form)}`;
        if (taken.has(requests)) continue;
        if (isUnconditional(criteria)) taken.add(requests);
        if (!isListed) continue;
        const names = variablesOf(form).map(({ name }) => name);
        const outline = pathOf(form, []);
        const pathNames = namesByOutline.get(outline) ?? names;
        namesByOutline.set(outline, pathNames);
        const idParts = [operationId, ...(methods.length > 1 ? [method.toLowerCase()] : [])];
        const absent = variablesOf(forms[0] ?? [])
          .map(({ name }) => name)
          .filter((name) => !names.includes(name));
        if (absent.length > 0) idParts.push("without", ...absent);
        const path = pathOf(form, pathNames);
        listing.push({ nesting, method, form, pathNames, path, operationId: operationId && idParts.join("_") });
      }
    }
  }
  return listing;
}

function isDocumented({ documentation: { accepted, responses, description } }: Registration): boolean {
  return accepted.length + responses.size + Object.keys(description).length > 0;
}

function isUnconditional({ schemes, hosts, headers, queries, matchers }: Criteria): boolean {
  return schemes === undefined && hosts.length + headers.length + queries.length + matchers.length === 0;
}

/** A template is decoded text, and a document's path is part of a URL. */
function pathOf(form: readonly Part[], names: readonly string[]): string {
  let index = 0;
  const escaped = (literal: string): string => encodeURI(literal).replace(/[?#]/g, encodeURIComponent);
  return form.map((part) => (typeof part === "string" ? escaped(part) : `{${names[index++] ?? ""}}`)).join("");
}
