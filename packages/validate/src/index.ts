export { type Issue, reword } from "./issues/issue.ts";
export { check, Issues } from "./issues/issues.ts";
export { ValidationError } from "./issues/validation-error.ts";
export type { Catalogue } from "./messages/catalogue.ts";
export { english } from "./messages/english.ts";
export { spanish } from "./messages/spanish.ts";
export type { Rule } from "./rules/rule.ts";
export { between, length, max, min, positive } from "./rules/size.ts";
export { email } from "./rules/text.ts";
