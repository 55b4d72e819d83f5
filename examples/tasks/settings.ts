import { decode, dto, field } from "@silverback/schema";
import { between, type Issues, min, pattern } from "@silverback/validate";

const bearerCharacters = pattern(/^[\w.~+/-]+=*$/, "must have only letters, digits and . _ ~ + / -, then any =");

/** What the environment says. A DTO reads it as it would a form, so a blank variable counts as unset. */
export class Settings extends dto({
  port: field.int().check(between(0, 65_535)).default(8080).name("PORT"),
  host: field.string().default("127.0.0.1").name("TASKS_HOST"),
  database: field.string().default("tasks.db").name("TASKS_DATABASE"),
  token: field.string().check(min(16), bearerCharacters).optional().name("TASKS_TOKEN"),
  environment: field.string().optional().name("NODE_ENV"),
}) {
  validate(issues: Issues): void {
    if (this.environment === "production" && this.token === undefined) {
      issues.add("token", "is required when NODE_ENV is production, where a generated token is not printed");
    }
  }
}

/** Throws a `ValidationError` that names each variable that is wrong. */
export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  // A form's keys match in any letter case, and an unrelated `port` variable must not count.
  const variables = Object.entries(environment).filter(([name]) => /^[A-Z_]+$/.test(name));
  return decode(Settings, Object.fromEntries(variables.map(([name, value]) => [name, value ?? ""])));
}
