import { dto, field } from "@silverback/schema";
import { Issues, max, min, rule } from "@silverback/validate";

/** What a client says of a project. */
export class ProjectFields extends dto({
  name: field.string().trim().check(min(1), max(100)),
  description: field.string().keepBlank().check(max(2000)).default(""),
}) {}

/** A stored project, as the API sends it. */
export class Project extends dto({
  id: field.int(),
  name: field.string(),
  description: field.string(),
}) {}

/** What `checkProjectExists` needs. */
export interface ProjectFinder {
  find(id: number): Project | undefined;
}

/** What `checkNameIsFree` needs. */
export interface ProjectNames {
  findByName(name: string): Project | undefined;
}

/** Throws a `ValidationError` if a task would be put in a project that is not there. */
export function checkProjectExists(projects: ProjectFinder, id: number | undefined): void {
  const isKnown = (given: number): boolean => projects.find(given) !== undefined;
  new Issues().check("project_id", id, rule("knownProject", isKnown, "must be the id of a project")).throwIfAny();
}

/** Throws a `ValidationError` if a project other than `ownId` has the name. */
export function checkNameIsFree(projects: ProjectNames, name: string, ownId?: number): void {
  const isFree = (given: string): boolean => (projects.findByName(given)?.id ?? ownId) === ownId;
  new Issues().check("name", name, rule("freeName", isFree, "is taken by another project")).throwIfAny();
}
