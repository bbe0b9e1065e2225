/** Builds the add-in and the playground's page, where they are missing or out of date. */

import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { once } from "node:events";
import path from "node:path";
import { bundlePage } from "./bundle";
import { BUILT_ADDIN, BUILT_PAGE, PROJECT, STAMPS } from "./folders";

interface Target {
  name: string;
  sources: string[];
  output: string;
  build(): Promise<void>;
}

const SHARED_SOURCES = ["package-lock.json", "examples", "src"];

const TARGETS: Target[] = [
  {
    name: "add-in",
    sources: ["functions", "taskpane", "assets", "docs", "scripts", "manifest.xml", "webpack.config.js"],
    output: BUILT_ADDIN,
    build: runWebpack,
  },
  { name: "playground", sources: ["playground"], output: BUILT_PAGE, build: bundlePage },
];

export async function buildWhatIsStale(report: (news: string) => void): Promise<void> {
  mkdirSync(STAMPS, { recursive: true });
  for (const { name, sources, output, build } of TARGETS) {
    const stamp = path.join(STAMPS, name);
    const sourcesNow = fingerprint([...SHARED_SOURCES, ...sources]);
    // The output counts too: another command may have put a development build there.
    if (existsSync(stamp) && readFileSync(stamp, "utf8") === sourcesNow + fingerprint([output])) continue;
    report(`Building the ${name}…`);
    await build();
    writeFileSync(stamp, sourcesNow + fingerprint([output]));
  }
}

/** Of the names, sizes and times of files, and of the files in folders. */
function fingerprint(places: string[]): string {
  const hash = createHash("sha256");
  function add(place: string): void {
    const stats = statSync(place, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) hash.update(`${place} ${stats?.size} ${stats?.mtimeMs}\n`);
    else for (const name of readdirSync(place).sort()) add(path.join(place, name));
  }
  for (const place of places) add(path.resolve(PROJECT, place));
  return hash.digest("hex");
}

async function runWebpack(): Promise<void> {
  const command = [require.resolve("webpack/bin/webpack.js"), "--mode", "production"];
  const [status] = await once(spawn(process.execPath, command, { cwd: PROJECT, stdio: "inherit" }), "close");
  if (status !== 0) throw new Error("The add-in did not build; webpack's messages are above.");
}
