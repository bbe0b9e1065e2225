/** `npm run build:playground`. */

import { bundlePage } from "./bundle";

bundlePage().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
