import type { RE2JS } from "re2js" with { "resolution-mode": "import" };

/** Gives re2js, which the first call loads. */
declare function loadRe2(): typeof RE2JS;
export = loadRe2;
