import { defineConfig } from "vitest/config";
import { sources } from "../scripts/sources.mjs";

// `*.check.ts` files are slow or need the tools of checks/package.json. `npm run checks` runs them; `npm test` does not.
export default defineConfig({
  resolve: { alias: sources },
  test: {
    root: import.meta.dirname,
    include: ["**/*.check.ts"],
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});
