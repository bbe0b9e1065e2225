import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { siteUrl, writeSite } from "../../scripts/addin/site";
import { folderWith } from "./folders";

const URL = "https://school.example/tools/";
const MANIFEST = '<Id>ours</Id><Url DefaultValue="https://localhost:3000/taskpane.html"/>';
const build = (worker = "worker.1.js") =>
  folderWith({
    "manifest.xml": MANIFEST,
    "functions.json": '{"helpUrl":"https://localhost:3000/help/index.html"}',
    "help/index.html": "Help",
    [worker]: "",
  });
const read = (...parts) => readFileSync(path.join(...parts), "utf8");

test.each([
  ["https://school.example", "https://school.example/"],
  ["https://School.example:8443/a b//", "https://school.example:8443/a%20b/"],
])("the address %s becomes %s", (given, base) => {
  expect(siteUrl(given)).toBe(base);
});

test.each(["http://school.example", "school.example/tools", "", `${URL}?a=1`, `${URL}#a`, "https://me@school.example"])(
  "the address %j is refused",
  (given) => {
    expect(() => siteUrl(given)).toThrow(/https only|no query/);
  },
);

test("the address is written as XML in the manifest, and as it is in functions.json", () => {
  const out = path.join(folderWith(), "new/site");
  writeSite(build(), siteUrl("https://school.example/r$&d"), out);
  expect(read(out, "manifest.xml")).toContain('"https://school.example/r$&amp;d/taskpane.html"');
  expect(JSON.parse(read(out, "functions.json")).helpUrl).toBe("https://school.example/r$&d/help/index.html");
});

test("an update keeps the user's files and the earlier release's scripts", () => {
  const out = folderWith({ "notes.txt": "Mine" });
  writeSite(build(), URL, out);
  writeFileSync(path.join(out, "help/index.html"), "Old help");
  writeSite(build("worker.2.js"), URL, out);
  expect(readdirSync(out)).toEqual(expect.arrayContaining(["worker.1.js", "worker.2.js"]));
  expect([read(out, "notes.txt"), read(out, "help/index.html")]).toEqual(["Mine", "Help"]);
});

test.each([
  ["another site", { "help/index.html": "Mine" }],
  ["another add-in", { "manifest.xml": "<Id>theirs</Id>", "functions.json": "{}" }],
  ["the project itself", { "manifest.xml": MANIFEST }],
])("nothing is written into the folder of %s", (_, files) => {
  const out = folderWith(files);
  const before = readdirSync(out, { recursive: true });
  expect(() => writeSite(build(), URL, out)).toThrow("would be overwritten");
  expect(readdirSync(out, { recursive: true })).toEqual(before);
  for (const [name, text] of Object.entries(files)) expect(read(out, name)).toBe(text);
});

test("a file, or the build's own folder, is no place for the site", () => {
  const built = build();
  expect(() => writeSite(built, URL, path.join(folderWith({ site: "" }), "site"))).toThrow("is a file");
  for (const out of [built, path.join(built, "site")]) expect(() => writeSite(built, URL, out)).toThrow("empties");
});
