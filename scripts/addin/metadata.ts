/** Adds to functions.json what its generator cannot write. */

import type { Compiler } from "webpack";

/** Without this flag, one error cell anywhere in a range stops the formula before it can name the cell or ignore it. */
export function allowErrorsPlugin({ hooks, webpack }: Compiler): void {
  hooks.thisCompilation.tap("allow errors", (compilation) => {
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONS;
    compilation.hooks.processAssets.tap({ name: "allow errors", stage }, (assets) => {
      // Where it is missing, the generator has reported why.
      if (!assets["functions.json"]) return;
      const metadata = { allowErrorForDataTypeAny: true, ...JSON.parse(assets["functions.json"].source().toString()) };
      compilation.updateAsset("functions.json", new webpack.sources.RawSource(JSON.stringify(metadata, null, 2)));
    });
  });
}
