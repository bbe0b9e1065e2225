/** Takes the pictures of docs/wizard.md, by going through the wizard in the playground. */

import path from "node:path";
import type { OpenOptions, Playground } from "../test/browser/support/playground";
import { addFormsExport, arrive, choose, formsRow, insert, paneSays, press } from "../test/browser/wizard-support";

const IMAGES = path.join(__dirname, "../docs/images");

export async function takeWizardScreenshots(open: (options: OpenOptions) => Promise<Playground>): Promise<void> {
  const excel = await open({ paneWidth: 320, browser: { viewport: { width: 1320, height: 800 } } });
  const frame = await excel.pane.frameElement();
  async function shoot(name: string, whole = false): Promise<void> {
    await excel.page.mouse.move(0, 0);
    await (whole ? excel.page : frame).screenshot({
      path: path.join(IMAGES, `wizard-${name}.png`),
      animations: "disabled",
    });
  }

  await addFormsExport(excel);
  await excel.setCells("Responses!A2", [formsRow(1, "Ada Okafor", "Robotcs;Choir;Chess;")]);
  await paneSays(excel, "Fits your data");
  await shoot("choose");
  await choose(excel);
  await shoot("point");
  await press(excel, /^Change to/);
  await excel.pane.getByText("1 thing to fix").waitFor({ state: "detached" });
  await press(excel, "Next");
  await arrive(excel, "Decide what matters");
  await shoot("decide");
  await press(excel, "Next");
  await arrive(excel, "Insert the plan");
  await shoot("insert");
  await insert(excel);
  await excel.settled();
  await excel.pane.getByRole("searchbox").fill("Hugo");
  await paneSays(excel, /^Hugo Martin (got|was)/);
  await shoot("understand", true);
  await excel.close();
}
