const js = require("@eslint/js");
const { builtinModules } = require("node:module");
const globals = require("globals");
const typescript = require("typescript-eslint");

const hostGlobals = ["Office", "Excel", "CustomFunctions", "window", "document", "self", "navigator", "fetch"];
const nodeGlobals = ["process", "Buffer", "require", "__dirname", "__filename"];
const outsideSource = {
  regex: "/(functions|taskpane|playground|scripts|bench)/",
  message: "src/ knows nothing of its hosts.",
};
const node = { regex: `^(node:.*|${builtinModules.join("|")})$`, message: "Only src/cli/ knows Node." };

/** Data goes one way, so a layer never imports the layers after it. */
const layer = (folder, later) => ({
  files: [`src/${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          outsideSource,
          node,
          { regex: `^(\\.\\./)+(${later.join("|")})/`, message: `src/${folder}/ comes before this layer.` },
        ],
      },
    ],
  },
});

module.exports = [
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: ["test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/**"],
    rules: {
      "no-restricted-globals": ["error", ...hostGlobals, ...nodeGlobals],
      "no-restricted-imports": ["error", { patterns: [outsideSource, node] }],
    },
  },
  {
    files: ["src/cli/**"],
    rules: {
      "no-restricted-globals": ["error", ...hostGlobals],
      "no-restricted-imports": ["error", { patterns: [outsideSource] }],
    },
  },
  layer("flow", ["tables", "contest", "files", "models", "views", "formulas", "cli"]),
  layer("tables", ["flow", "models", "views", "formulas", "cli"]),
  layer("models", ["views", "formulas", "cli"]),
  layer("views", ["formulas", "cli"]),
];
