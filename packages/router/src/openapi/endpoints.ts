import { type Criteria, isPrefix, pathForms } from "../core/matching/criteria.ts";
import { expressionOf, type Part, variablesOf } from "../core/matching/templates/parts.ts";
import { criteriaOf, type RouteDefinition, type Trail } from "../core/routing/definitions.ts";
import { descriptionOf, type Endpoint } from "./operation.ts";

/** What stands for "any method". HEAD and OPTIONS go without saying. */
const USUAL_METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"];

/** An endpoint at its place in a document. */
export interface ListedEndpoint extends Endpoint {
  readonly path: string;
  readonly operationId: string | undefined;
}

/** The endpoints that belong in a document, in the order in which they are tried. */
export function endpointsOf(trails: readonly Trail[]): ListedEndpoint[] {
  const endpoints: ListedEndpoint[] = [];
  // To OpenAPI, paths that differ only in their variables' names are one path, so the first gives the names.
  const namesByOutline = new Map<string, string[]>();
  const taken = new Set<string>();
  for (const trail of trails) {
    const route = trail.at(-1) as RouteDefinition;
    const criteria = criteriaOf(trail);
    if (criteria.buildOnly || route.handler === undefined) continue;
    const { hidden, operationId } = descriptionOf(trail);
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
        endpoints.push({ trail, method, form, pathNames, path, operationId: operationId && idParts.join("_") });
      }
    }
  }
  return endpoints;
}

function isDocumented({ documentation: { accepted, responses, description } }: RouteDefinition): boolean {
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
