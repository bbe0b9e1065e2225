/** Starts a browser: on Linux the Chromium inside @sparticuz/chromium, and elsewhere the installed Edge or Chrome. */

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { chromium, type Browser, type LaunchOptions } from "playwright-core";
import { devDependencies } from "../../../package.json";
import { PROJECT } from "../../../playground/server/folders";

const CACHE = path.join(PROJECT, "node_modules/.cache");
const UNPACKED = path.join(CACHE, `chromium-${devDependencies["@sparticuz/chromium"]}`);

const FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-gpu", "--disable-quic"];

const inOpenSans = (family: string) =>
  `<alias binding="same"><family>${family}</family><prefer><family>Open Sans</family></prefer></alias>`;

/** The packed Open Sans before the machine's fonts, so that text takes the same room on every machine. */
const FONTS = `<fontconfig>
  ${["Arial", "Segoe UI", "system-ui", "sans-serif"].map(inOpenSans).join("")}
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="relative">font-cache</cachedir>
</fontconfig>`;

/** Beside its place first, so that nobody finds half a browser. */
function unpack() {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(path.join(CACHE, "unpacking-"));
  try {
    const script = path.join(__dirname, "unpack-chromium.mjs");
    execFileSync(process.execPath, [script], { env: { ...process.env, TMPDIR: folder } });
    writeFileSync(path.join(folder, "fonts.conf"), FONTS);
    if (!existsSync(UNPACKED)) renameSync(folder, UNPACKED);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The ways to start one, best first. FLOWSOLVE_BROWSER names another browser's executable. */
export function findChromium(): LaunchOptions[] {
  if (process.env.FLOWSOLVE_BROWSER) return [{ executablePath: process.env.FLOWSOLVE_BROWSER }];
  if (process.platform !== "linux" || process.arch !== "x64") return [{ channel: "msedge" }, { channel: "chrome" }];
  if (!existsSync(UNPACKED)) unpack();
  const executablePath = path.join(UNPACKED, "chromium");
  const env = { ...process.env, FONTCONFIG_FILE: path.join(UNPACKED, "fonts.conf") };
  const hasLibraries = spawnSync(executablePath, ["--version"]).status === 0;
  return [{ executablePath, env: hasLibraries ? env : { ...env, LD_LIBRARY_PATH: path.join(UNPACKED, "al2023/lib") } }];
}

export async function launchChromium(): Promise<Browser> {
  const failures: string[] = [];
  for (const options of findChromium()) {
    try {
      return await chromium.launch({ ...options, args: FLAGS });
    } catch (error) {
      failures.push(String(error));
    }
  }
  throw new Error(`No browser would start. Install Edge or Chrome, or set FLOWSOLVE_BROWSER.\n${failures.join("\n")}`);
}
