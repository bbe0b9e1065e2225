import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";

const project = path.join(__dirname, "../..");
const manifest = readFileSync(path.join(project, "manifest.xml"), "utf8");
const all = (pattern) => [...manifest.matchAll(pattern)].map(([, found]) => found);

test("Microsoft's sideloading tools load, and read it as an Excel add-in whose id never changes", () => {
  // They require ES modules, which Node can do and jest cannot.
  const script = `require("office-addin-debugging");
    require("office-addin-manifest").OfficeAddinManifest.readManifestFile("manifest.xml")
      .then((info) => console.log(JSON.stringify(info)));`;
  const printed = execFileSync(process.execPath, ["-e", script], { cwd: project, encoding: "utf8" });
  expect(JSON.parse(printed)).toMatchObject({
    id: "e48b8f59-fd4d-4a4e-94a4-2d1ac8d936af",
    hosts: ["Workbook"],
    officeAppType: "TaskPaneApp",
    permissions: "ReadWriteDocument",
  });
});

test("the formulas have no namespace", () => {
  expect(manifest).not.toMatch(/Namespace/);
});

test("the formulas, the function file and the button share one long-lived runtime", () => {
  const [runtime, ...others] = all(/<Runtime resid="(.+?)" lifetime="long"/g);
  const users = all(/<(?:FunctionFile|(?:Page|Action xsi:type="ShowTaskpane")>\s*<SourceLocation) resid="(.+?)"/g);
  expect([others, users]).toEqual([[], [runtime, runtime, runtime]]);
  expect(all(/<(Runtimes|AllFormFactors|DesktopFormFactor|TaskpaneId)>/g)).toEqual([
    "Runtimes",
    "AllFormFactors",
    "DesktopFormFactor",
  ]);
});

test("every resource is both defined and used, under an id that Office accepts", () => {
  const defined = all(/<bt:\w+ id="(.+?)"/g);
  expect(new Set(all(/resid="(.+?)"/g))).toEqual(new Set(defined));
  expect(defined.filter((id) => id.length > 32)).toEqual([]);
});

test("each icon is a PNG of the size that its name gives", () => {
  const icons = new Set(all(/(assets\/icon-\d+\.png)/g));
  expect(icons.size).toBe(4);
  for (const icon of icons) {
    const png = readFileSync(path.join(project, icon));
    const size = Number(/\d+/.exec(icon));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
  }
});
