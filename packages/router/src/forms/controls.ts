import type { FieldInfo } from "@silverback/schema/internal";
import type { Issue } from "@silverback/validate";
import type { Props } from "./attributes.ts";
import type { Entry } from "./entry.ts";
import { fieldsIn, follow, type Holder, isContainer, issuePath, type Step, variantOf, wireName } from "./fields.ts";

/** A field of a form, with what it holds and what is wrong with it. */
export interface Control {
  /** As the user of the form wrote it. */
  readonly path: string;
  readonly steps: readonly Step[];
  readonly field: FieldInfo;
  readonly entry: Entry | undefined;
  readonly id: string;
  readonly name: string;
  readonly issues: readonly Issue[];
}

/** Finds the controls of one form. */
export class Controls {
  readonly #root: Holder;
  readonly #top: Entry;
  readonly #prefix: string;
  readonly #owners = new Map<Issue, readonly Step[]>();
  readonly #issuesByPath = new Map<string, Issue[]>();

  constructor(root: Holder, top: Entry, issues: readonly Issue[], idPrefix: string | undefined) {
    this.#root = root;
    this.#top = top;
    this.#prefix = idPrefix ? `${idPrefix}-` : "";
    for (const issue of issues) {
      const steps = this.#findOwner(issue.field);
      const path = steps === undefined ? issue.field : issuePath(steps);
      if (steps !== undefined) this.#owners.set(issue, steps);
      this.#issuesByPath.set(path, [...(this.#issuesByPath.get(path) ?? []), issue]);
    }
  }

  /** The form as a whole. */
  get whole(): Pick<Control, "steps" | "id" | "issues"> {
    return { steps: [], id: `${this.#prefix}form`, issues: this.#issuesByPath.get("") ?? [] };
  }

  /** The control at a path of properties. Throws if there is none. */
  at(path: string): Control {
    const steps = typeof path === "string" ? this.#follow(path, "key") : undefined;
    if (steps === undefined) {
      const known = fieldsIn(this.#root).map(({ key }) => key);
      throw new TypeError(
        `The form has no field "${path}". Give a property, dotted where it nests: ${known.join(", ")}.`,
      );
    }
    const { field } = steps.at(-1) as Step;
    const issues = this.#issuesByPath.get(issuePath(steps)) ?? [];
    return { path, steps, field, entry: this.#top.find(steps), id: this.idOf(steps), name: wireName(steps), issues };
  }

  idOf(steps: readonly Step[]): string {
    // A list of ids is separated by spaces, and a map's key may have some.
    return this.#prefix + issuePath(steps).replace(/[\s%]/g, encodeURIComponent);
  }

  /** The steps to the control that one of the form's issues belongs to, if there is one. */
  ownerOf(issue: Issue): readonly Step[] | undefined {
    return this.#owners.get(issue);
  }

  /** An issue with one of several values of one control, as of a multiple select, belongs to that control. */
  #findOwner(path: string): Step[] | undefined {
    const steps = this.#follow(path, "name");
    if (steps === undefined) {
      // It may be inside a value that has one control, such as free-form JSON.
      const outer = path.lastIndexOf(".", 1000);
      const owner = outer > 0 ? this.#findOwner(path.slice(0, outer)) : undefined;
      return owner !== undefined && isContainer((owner.at(-1) as Step).field) ? undefined : owner;
    }
    const outer = steps.slice(0, -1);
    const list = outer.at(-1)?.field;
    return list?.kind === "list" && !list.nests && !this.#top.find(outer)?.indexed ? outer : steps;
  }

  #follow(path: string, by: "key" | "name"): Step[] | undefined {
    return follow(this.#root, path, by, (steps) =>
      variantOf((steps.at(-1) as Step).field, (tag) => this.#top.find(steps)?.inner.get(tag.name)?.texts[0]),
    );
  }
}

/** What ties a control to its hint and its messages. */
export function ariaOf({ id, issues }: Control, describedBy?: string): Props {
  const ids = [describedBy, issues.length > 0 && `${id}-error`].filter(Boolean).join(" ");
  return { "aria-invalid": issues.length > 0 ? "true" : undefined, "aria-describedby": ids || undefined };
}

/** Throws unless one text can hold the field's value. */
export function expectOne({ path, field }: Control, method: string): void {
  if (field.choices !== undefined) {
    // Its objects are shown as JSON text, which a choice of text would take as it stands.
    const hasText = field.choices.some(({ type }) => type === "string");
    if (field.choices.every(({ kind, nests }) => (nests ? !hasText : kind !== "list"))) return;
    throw new TypeError(
      `${method}("${path}") cannot hold every choice of this either(); give the form a field of one type.`,
    );
  }
  if (!field.nests && (field.kind !== "list" || field.separator !== undefined)) return;
  const instead =
    field.kind === "object"
      ? `give each of its fields a control, as "${path}.…"`
      : "use rows(), select() or checkboxes()";
  throw new TypeError(`${method}("${path}") is for one value, and this is a ${field.kind}; ${instead}.`);
}
