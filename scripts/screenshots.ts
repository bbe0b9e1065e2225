/** `npm run screenshots`: makes the pictures in docs/images from the built add-in. */

import path from "node:path";
import { logErrorMessage } from "office-addin-cli";
import { buildWhatIsStale } from "../playground/server/build";
import { PROJECT } from "../playground/server/folders";
import { startPlaygrounds, type Playground } from "../test/browser/support/playground";
import { takeWizardScreenshots } from "./wizard-screenshots";

async function takePlaygroundScreenshot(playground: Playground): Promise<void> {
  await playground.settled();
  await playground.pane.getByRole("button", { name: "Bo", exact: true }).waitFor();
  await playground.pane.getByText("Where one more seat helps most").waitFor();
  await playground.page.screenshot({ path: path.join(PROJECT, "docs/images/playground.png"), animations: "disabled" });
  await playground.close();
}

async function main(): Promise<void> {
  await buildWhatIsStale(console.log);
  const { open, stop } = await startPlaygrounds();
  try {
    await takePlaygroundScreenshot(await open({ example: true, browser: { viewport: { width: 1440, height: 720 } } }));
    await takeWizardScreenshots(open);
  } finally {
    await stop();
  }
}

main().catch((error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
