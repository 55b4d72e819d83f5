import type { FieldInfo } from "@silverback/schema/internal";

/** One part of a path. */
export interface Step {
  /** A wire name, a position in a list or a key of a map. Empty for the next position, as in `tags[]`. */
  readonly segment: string;
  readonly field: FieldInfo;
}

/** An object, a union, or the DTO itself. */
export type Holder = Pick<FieldInfo, "fields" | "item" | "variants"> & { readonly kind: string };

/** The fields of an object, or those of every variant of a union. */
export function fieldsIn({ fields, variants }: Holder): readonly FieldInfo[] {
  return fields ?? [...(variants?.values() ?? [])].flat();
}

/** The fields of one variant, if `holder` is a union. `tagIn` is given the tag's field, and says what it holds. */
export function variantOf({ variants }: Holder, tagIn: (tag: FieldInfo) => unknown): readonly FieldInfo[] | undefined {
  const [[tag] = []] = variants?.values() ?? [];
  return tag && variants?.get(tagIn(tag) as string);
}

/**
 * Follows a path from `holder`, by property (`key`) or by wire name, in dots or brackets. Gives `undefined` if it leads
 * to no field. In a union it takes the first variant that has the rest of the path, trying first the one that `prefer`
 * gives for the steps so far.
 */
export function follow(
  holder: Holder,
  path: string,
  by: "key" | "name",
  prefer?: (steps: readonly Step[]) => readonly FieldInfo[] | undefined,
): Step[] | undefined {
  const steps: Step[] = [];
  // Variants that contain their union again would otherwise be tried once for each way to reach them.
  const failed = new Map<FieldInfo, Set<string>>();
  const enter = (field: FieldInfo, segment: string, rest: string): boolean => {
    if (failed.get(field)?.has(rest)) return false;
    steps.push({ segment, field });
    if (rest === "" || walk(field, rest)) return true;
    steps.pop();
    failed.set(field, (failed.get(field) ?? new Set<string>()).add(rest));
    return false;
  };
  const walk = (at: Holder, rest: string): boolean => {
    if (steps.length > deepest) return false;
    const { item } = at;
    if (item === undefined) {
      const candidates = [...((at.variants && prefer?.(steps)) ?? []), ...fieldsIn(at)];
      return candidates.some((field) => {
        const lead = [`.${field[by]}`, `[${field[by]}]`].find((spelling) => rest.startsWith(spelling));
        return lead !== undefined && enter(field, field.name, rest.slice(lead.length));
      });
    }
    const shape = at.kind === "list" ? position : holdsOne(item) ? wholeKey : key;
    const [lead, dotted, bracketed] = shape.exec(rest) ?? [];
    if (lead !== undefined) return enter(item, dotted ?? bracketed ?? "", rest.slice(lead.length));
    // A row without an index.
    return at.kind === "list" && by === "name" && item.nests && enter(item, "", rest);
  };
  return walk(holder, path.startsWith("[") ? path : `.${path}`) ? steps : undefined;
}

// Beyond any depth that a form is read to. It ends the search in a list that contains itself.
const deepest = 200;
const position = /^(?:\.(\d+)|\[(\d*)\])(?=[.[]|$)/;
const key = /^(?:\.([^.[]+)|\.?\[([^\]]*)\])/;
const wholeKey = /^(?:\.(?!\[\]$)(.+)|\.?\[([^\]]*)\])/s;

/** True for a field that has no keys below it. As a map's entry, it lets a key hold dots. */
function holdsOne(field: FieldInfo): boolean {
  return field.kind !== "list" && !field.nests;
}

/** True for a list, a map, an object and a union. */
export function isContainer({ kind }: FieldInfo): boolean {
  return kind === "list" || kind === "map" || kind === "object";
}

/** A map's key as part of a path: in brackets if a dot would not do. */
export function spellKey(key: string, entry: FieldInfo): string {
  return key !== "" && (holdsOne(entry) || !/[.[]/.test(key)) ? key : `[${key}]`;
}

/** The name that a control is sent under. */
export function wireName(steps: readonly Step[]): string {
  const parts = steps.map(({ segment, field }, index) => {
    if (steps[index - 1]?.field.kind !== "map") return index === 0 ? segment : `.${segment}`;
    const spelled = spellKey(segment, field);
    return spelled === segment ? `.${segment}` : spelled;
  });
  return parts.join("");
}

/** The path as an issue's `field` spells it. */
export function issuePath(steps: readonly Step[]): string {
  return steps.map(({ segment }) => segment).join(".");
}

const password =
  /(?:pass[_-]?(?:word|wd|phrase|code)|pwd)[_.-]?(?:confirm(?:ation)?|again|repeat|retype|verify|old|new|current|first|second|\d+)?$/i;

/** Whether a path ends in `password` or the like, perhaps followed by `confirmation` or the like. */
export function isPassword(steps: readonly Step[]): boolean {
  const { kind, type } = (steps.at(-1) as Step).field;
  if (type === "choice" || (kind !== "string" && type !== "custom")) return false;
  return password.test(issuePath(steps)) || password.test(steps.map(({ field }) => field.key || 0).join("."));
}
