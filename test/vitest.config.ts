import { defineConfig } from "vitest/config";

// End-to-end tests start the command many times, which is slow on a busy machine.
const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["**/*.test.ts"], exclude: ["browser/**", "recipes/**"], ...patience } },
      { test: { name: "browser", include: ["browser/*.test.ts"], ...patience } },
      // These install the project from its last commit, as a user's CI does.
      { test: { name: "recipes", include: ["recipes/*.test.ts"], testTimeout: 600_000, hookTimeout: 600_000 } },
    ],
  },
});
