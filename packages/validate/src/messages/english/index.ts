import type { Catalogue } from "../catalogue.ts";
import { coreEnglish } from "./core.ts";
import { formatEnglish } from "./formats.ts";
import { ruleEnglish } from "./rules.ts";
import { tagEnglish } from "./tags.ts";

// In parts, and marked as pure, so that a bundle has the words of rules, formats and tags only if it uses them.
/** The English messages, which every issue has until it is translated. */
export const english: Catalogue = /* @__PURE__ */ Object.assign(
  {},
  coreEnglish,
  ruleEnglish,
  tagEnglish,
  formatEnglish,
);
