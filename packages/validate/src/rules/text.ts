import { emailSchema, isEmail } from "../formats/email.ts";
import { defineRule, failing, type Rule } from "./rule.ts";

/** An email address, in any script. */
export function email(message?: string): Rule<string> {
  const failures = failing("email", message);
  const check = (value: unknown) => (isEmail(value as string) ? undefined : failures);
  return defineRule({ label: "email()", kinds: ["string"], build: () => ({ check, jsonSchema: emailSchema }) });
}
