import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

/** Aliases by which tests read the sources, so that they need no build and coverage has one copy of each file. */
export const sources = [
  { find: /^@silverback\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@silverback\/(\w+)\/(internal|field|formats\/\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
  { find: /^@silverback\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
];
