// For the other Silverback packages only. Nothing here is covered by the promise of a stable API.
export type { Kind, PreparedRule } from "./contract.ts";
export { createIssue, moveIssue, sentence, translate } from "./issues/issue.ts";
export { withStack } from "./issues/validation-error.ts";
export type { Failure } from "./messages/failure.ts";
export { prepare } from "./rules/rule.ts";
export { decimalAt, findSibling, publicNames, unknownValue } from "./rules/siblings.ts";
export { quote } from "./values/kind.ts";
export { dismissPromise, refusePromise } from "./values/promises.ts";
