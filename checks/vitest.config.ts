import { defineConfig } from "vitest/config";

// `*.check.ts` files are slow or need the tools of checks/package.json. `npm run checks` runs them; `npm test` does not.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["**/*.check.ts"],
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});
