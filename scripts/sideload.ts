/** npm run sideload */

import { logErrorMessage } from "office-addin-cli";
import { sideload } from "./addin/sideload";

function interrupted(): Promise<unknown> {
  console.log("Press Ctrl+C to stop the server and take the add-in out of Excel.");
  // The handler stays, since npm and tsx each pass the same Ctrl+C on.
  return new Promise((resolve) => process.on("SIGINT", resolve));
}

sideload(process.platform, interrupted).catch((error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
