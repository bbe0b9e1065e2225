/** npm run package -- --url https://host/path --out DIR */

import path from "node:path";
import { Command } from "commander";
import { logErrorMessage } from "office-addin-cli";
import webpack from "webpack";
import { configure } from "./addin/configure";
import { siteUrl, writeSite } from "./addin/site";

/** Returns the folder that it built. */
async function build(): Promise<string> {
  const configuration = await configure({}, { mode: "production" });
  return new Promise((resolve, reject) =>
    webpack(configuration, (error, stats) => {
      if (!stats || stats.hasErrors()) reject(error ?? new Error(stats?.toString("errors-only")));
      else resolve(stats.compilation.compiler.outputPath);
    }),
  );
}

async function writePackage(flags: { url: string; out: string }): Promise<void> {
  const url = siteUrl(flags.url);
  // npm runs scripts in the project's folder, wherever the user typed the command.
  const out = path.resolve(process.env.INIT_CWD ?? ".", flags.out);
  writeSite(await build(), url, out);
  console.log(`Wrote ${out}. Serve it at ${url}, then install its manifest.xml: see docs/install.md.`);
}

new Command("npm run package --")
  .description("Writes the add-in as a static site, with its manifest.")
  .requiredOption("--url <address>", "where the site will be served, such as https://example.org/flowsolve")
  .requiredOption("--out <folder>", "where to write it; nothing in it is deleted")
  .showHelpAfterError()
  .action(writePackage)
  .parseAsync()
  .catch((error) => {
    logErrorMessage(error);
    process.exitCode = 1;
  });
