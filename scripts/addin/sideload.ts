/** Serves the add-in over https and opens desktop Excel with it. */

import path from "node:path";
import { AppType, startDebugging, stopDebugging } from "office-addin-debugging";
import webpack from "webpack";
import DevServer from "webpack-dev-server";
import { configure } from "./configure";

const MANIFEST = path.join(__dirname, "../../manifest.xml");

/** When `finished` settles, or Excel fails to open, the add-in is taken out of Excel and the server stops. */
export async function sideload(platform: NodeJS.Platform, finished: () => Promise<unknown>): Promise<void> {
  if (platform !== "win32" && platform !== "darwin") {
    throw new Error(
      "Desktop Excel runs on Windows and macOS only. Here, use `npm start` for the playground, " +
        "or `npm run dev-server` and upload manifest.xml to Excel on the web: see docs/install.md.",
    );
  }
  const configuration = await configure({ WEBPACK_SERVE: true }, { mode: "development" });
  const compiler = webpack(configuration);
  const built = new Promise<boolean>((resolve) =>
    compiler.hooks.done.tap("sideload", (stats) => resolve(!stats.hasErrors())),
  );
  const server = new DevServer(configuration.devServer ?? {}, compiler);
  try {
    await server.start();
    // Excel gives up on an add-in whose page is slow to come.
    if (!(await built)) throw new Error("The add-in did not build, so Excel was not opened.");
    try {
      await startDebugging(MANIFEST, { appType: AppType.Desktop });
      await finished();
    } finally {
      await stopDebugging(MANIFEST);
    }
  } finally {
    await server.stop();
  }
}
