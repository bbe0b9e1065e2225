import path from "node:path";
import { startDebugging } from "office-addin-debugging";
import { sideload } from "../../scripts/addin/sideload";

const steps = [];
let buildFails = false;

jest.mock("office-addin-debugging", () => ({
  AppType: { Desktop: "desktop" },
  startDebugging: jest.fn(async () => steps.push("open Excel")),
  stopDebugging: async () => steps.push("remove the add-in"),
}));
jest.mock("../../scripts/addin/configure", () => ({ configure: async () => ({}) }));
jest.mock("webpack", () => () => ({
  hooks: { done: { tap: (_, done) => setImmediate(() => done({ hasErrors: () => buildFails }, steps.push("build"))) } },
}));
jest.mock(
  "webpack-dev-server",
  () =>
    class {
      start = async () => steps.push("serve");
      stop = async () => steps.push("stop serving");
    },
);

const finished = async () => steps.push("Ctrl+C");

beforeEach(() => {
  steps.length = 0;
  buildFails = false;
});

test.each(["win32", "darwin"])(
  "on %s, Excel opens once the add-in is built, and all is undone after",
  async (system) => {
    await sideload(system, finished);
    expect(steps).toEqual(["serve", "build", "open Excel", "Ctrl+C", "remove the add-in", "stop serving"]);
    expect(startDebugging).toHaveBeenLastCalledWith(path.join(__dirname, "../../manifest.xml"), { appType: "desktop" });
  },
);

test("where there is no desktop Excel, it starts nothing and says what to use", async () => {
  await expect(sideload("linux", finished)).rejects.toThrow(/Windows and macOS only.*npm start/);
  expect(steps).toEqual([]);
});

test("a failed build does not open Excel", async () => {
  buildFails = true;
  await expect(sideload("win32", finished)).rejects.toThrow("did not build");
  expect(steps).toEqual(["serve", "build", "stop serving"]);
});

test("nothing is left behind when Excel does not open", async () => {
  startDebugging.mockRejectedValueOnce(new Error("No Excel"));
  await expect(sideload("darwin", finished)).rejects.toThrow("No Excel");
  expect(steps).toEqual(["serve", "build", "remove the add-in", "stop serving"]);
});
