const { existsSync } = require("node:fs");
const path = require("node:path");

const shared = {
  transform: {
    "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
  // In jest's sandbox a global is many times slower to read, and the solvers' inner loops read these.
  sandboxInjectedGlobals: ["Math", "Number", "Infinity", "String", "Array"],
  modulePathIgnorePatterns: ["<rootDir>/dist/"],
};

const hasPublicData = existsSync(path.join(__dirname, "../shared/data"));

module.exports = {
  testTimeout: 180_000,
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["/test/browser/", "/test/data/"],
    },
    {
      ...shared,
      displayName: "browser",
      testMatch: ["<rootDir>/test/browser/**/*.test.ts"],
      testPathIgnorePatterns: hasPublicData ? [] : ["\\.data\\.test\\.ts$"],
      globalSetup: "<rootDir>/test/browser/build.ts",
    },
    ...(hasPublicData ? [{ ...shared, displayName: "data", testMatch: ["<rootDir>/test/data/**/*.test.ts"] }] : []),
  ],
};
