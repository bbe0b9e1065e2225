/** Fails a production build if too much must load before a formula can run. */

import { gzipSync } from "node:zlib";
import type { Compiler } from "webpack";

export const BUDGET_BYTES = 100_000;

/** The page, its entry and the worker. The pane, and the solver's copy for a page with no worker, load later. */
const FIRST_FILES = { files: ["taskpane.html", "functions.json"], chunkGroups: ["functions", "worker"] };

export function budgetPlugin(budget = BUDGET_BYTES): (compiler: Compiler) => void {
  return ({ hooks, webpack }) =>
    hooks.thisCompilation.tap("budget", (compilation) => {
      const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT;
      compilation.hooks.processAssets.tap({ name: "budget", stage }, () => {
        if (compilation.errors.length > 0) return;
        const scripts = FIRST_FILES.chunkGroups.flatMap((name) => compilation.namedChunkGroups.get(name)!.getFiles());
        const bytes = [...new Set([...FIRST_FILES.files, ...scripts])]
          .map((file) => gzipSync(compilation.getAsset(file)!.source.buffer()).length)
          .reduce((sum, size) => sum + size);
        const report = `Before a formula can run: ${(bytes / 1000).toFixed(1)} KB gzipped, of ${budget / 1000} KB allowed.`;
        if (bytes > budget) compilation.errors.push(new webpack.WebpackError(report));
        else console.log(report);
      });
    });
}
