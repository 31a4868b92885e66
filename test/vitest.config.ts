import { defineConfig } from "vitest/config";

// End-to-end tests start the command many times, which is slow on a busy machine.
const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["**/*.test.ts"], exclude: ["browser/**"], ...patience } },
      { test: { name: "browser", include: ["browser/*.test.ts"], ...patience } },
    ],
  },
});
