/** The add-in's webpack configuration, for the scripts that run webpack themselves. */

import { createRequire } from "node:module";
import type { Configuration } from "webpack";
import type { Configuration as DevServer } from "webpack-dev-server";

type Configure = (
  env: { WEBPACK_SERVE?: boolean },
  flags: { mode: "development" | "production" },
) => Promise<Configuration & { devServer?: DevServer }>;

export const configure: Configure = (env, flags) => createRequire(__filename)("../../webpack.config.js")(env, flags);
