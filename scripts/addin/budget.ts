/** Fails a production build if too much must load before a formula can run. */

import { gzipSync } from "node:zlib";
import type { Compiler } from "webpack";

const MOST_KILOBYTES = 100;

/** The pane, and the solver's copy for a page with no worker, load later. */
const FIRST_FILES = ["taskpane.html", "functions.json"];
const FIRST_SCRIPTS = ["functions", "worker"];

export function budgetPlugin({ hooks, webpack }: Compiler): void {
  hooks.thisCompilation.tap("budget", (compilation) => {
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT;
    compilation.hooks.processAssets.tap({ name: "budget", stage }, (assets) => {
      if (compilation.errors.length > 0) return;
      const scripts = FIRST_SCRIPTS.flatMap((name) => compilation.namedChunkGroups.get(name)!.getFiles());
      const files = [...new Set([...FIRST_FILES, ...scripts])];
      const kilobytes = files.reduce((sum, file) => sum + gzipSync(assets[file].buffer()).length / 1000, 0);
      const report = `Before a formula can run: ${kilobytes.toFixed(1)} KB gzipped, of ${MOST_KILOBYTES} KB allowed.`;
      if (kilobytes > MOST_KILOBYTES) compilation.errors.push(new webpack.WebpackError(report));
      else console.log(report);
    });
  });
}
