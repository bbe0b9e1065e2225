/** Bundles the playground's own page. Univer is large, and esbuild does in seconds what takes webpack a minute. */

import { cpSync, rmSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { BUILT_PAGE, PROJECT } from "./folders";

export async function bundlePage(): Promise<void> {
  rmSync(BUILT_PAGE, { recursive: true, force: true });
  await build({
    absWorkingDir: PROJECT,
    entryPoints: ["playground/main.ts"],
    outdir: BUILT_PAGE,
    bundle: true,
    format: "esm",
    // Univer imports its hyphenation rules for every language on demand, and a sheet never asks for them.
    splitting: true,
    target: "es2022",
    minifyWhitespace: true,
    define: { "process.env.NODE_ENV": '"production"', global: "globalThis" },
    loader: { ".csv": "text" },
    logLevel: "error",
  });
  cpSync(path.join(PROJECT, "playground/public"), BUILT_PAGE, { recursive: true });
}
