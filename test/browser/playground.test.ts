import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { BUILT_ADDIN, PROJECT } from "../../playground/server/folders";
import { JOBASSIGN } from "../../src";
import { usePlayground } from "./support/hooks";

const open = usePlayground();

const planFor = async (excel) => JOBASSIGN(await excel.values("A1:E11"), await excel.values("G1:H7"));

test("it opens on a solved example beside the task pane, and the plan follows a typed edit", async () => {
  const excel = await open({ example: true });
  await excel.pane.getByRole("heading").first().waitFor();
  const before = await excel.spill("J1");
  expect(before).toEqual(await planFor(excel));
  expect(before[1].slice(0, 2)).toEqual(["Ada", "Science lab"]);

  await excel.type("C2", "Garden");
  const after = await excel.spill("J1");
  expect(after).toEqual(await planFor(excel));
  expect(after[1].slice(0, 2)).toEqual(["Ada", "Garden"]);

  await excel.page.keyboard.press("ControlOrMeta+z");
  await excel.page.waitForFunction("playground.values('C2')[0][0] === 'Science lab'");
  expect(await excel.spill("J1")).toEqual(before);
});

test("a formula can be typed, with help from functions.json", async () => {
  const excel = await open({ example: true });
  await excel.type("A14", "=JOBASSIGN(", null);
  await excel.page.getByText("[options]").first().waitFor();
  await excel.page.keyboard.type('A1:E11, G1:H7, "total")\n');
  await excel.page.waitForFunction("!playground.isEditing()");
  expect(await excel.spill("A14")).toEqual([[(await excel.spill("J1")).at(-1)!.at(-1)]]);
});

test("an error's message shows under the grid until it is mended", async () => {
  const excel = await open({ example: true });
  const status = excel.page.locator("#status");
  await excel.type("D3", "Gardn");
  await status.getByText(/#VALUE! in J1\. Example!D3: .*"Gardn".*"Garden"/).waitFor();
  await excel.type("D3", "Garden");
  await status.getByText("Change a cell and the plan follows").waitFor();

  await excel.type("K5", "in the way");
  await status.getByText("#SPILL! in J1. The result needs empty cells").waitFor();
});

test("F6 moves the keyboard to the task pane and back", async () => {
  const excel = await open();
  await excel.type("A1", "first");
  await excel.page.keyboard.press("F6");
  await excel.page.waitForFunction("document.activeElement.id === 'pane'");
  await excel.page.keyboard.press("F6");
  await excel.page.keyboard.type("2");
  await excel.page.waitForFunction("playground.isEditing()");
  await excel.page.keyboard.press("Enter");
  await excel.page.waitForFunction("!playground.isEditing()");
  expect(await excel.values("A1:A2")).toEqual([["first"], [2]]);
});

test("npm start serves the shipped page on loopback, changing only where office.js comes from", async () => {
  const command = [require.resolve("tsx/cli"), "playground/start.ts", "--port", "0"];
  const server = spawn(process.execPath, command, { cwd: PROJECT, stdio: ["ignore", "pipe", "inherit"] });
  try {
    let url;
    for await (const line of createInterface(server.stdout)) if ((url = /http:\S+/.exec(line)?.[0])) break;
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const served = async (file) => (await fetch(url + file)).text();
    const built = (file) => readFileSync(path.join(BUILT_ADDIN, file), "utf8");

    expect(await served("")).toContain("<title>Flowsolve playground</title>");
    expect(await served("addin/functions.js")).toBe(built("functions.js"));
    const lessOfficeJs = (html) => html.replace(/<script src="?\S*\/(office|connect)\.js"?><\/script>/g, "");
    expect(await served("addin/taskpane.html")).toContain('src="/office-js/office.js"');
    expect(lessOfficeJs(await served("addin/taskpane.html"))).toBe(lessOfficeJs(built("taskpane.html")));
    expect((await fetch(`${url}addin/..%2f..%2fpackage.json`)).status).toBe(404);
  } finally {
    if (server.kill()) await once(server, "exit");
  }
});
