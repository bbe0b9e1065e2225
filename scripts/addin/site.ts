/** Copies the built add-in to a folder, as a static site for one address. */

import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

/** The address in manifest.xml and in the functions' help URLs, as they are built. */
export const DEVELOPMENT_URL = "https://localhost:3000/";

/** The address as a base for the site's files, with its closing slash. */
export function siteUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:") {
    throw new Error(`Excel loads add-ins over https only. Expected https://host/path, but got "${text}".`);
  }
  if (url.search || url.hash || url.username || url.password) {
    throw new Error("The address must be that of a folder, with no query, fragment, user name or password.");
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return entries.filter((entry) => statSync(path.join(folder, entry)).isFile());
}

function addInId(folder: string): string | undefined {
  const manifest = path.join(folder, "manifest.xml");
  return existsSync(manifest) ? /<Id>(.+?)<\/Id>/.exec(readFileSync(manifest, "utf8"))?.[1] : undefined;
}

/** Only an earlier package of this add-in may be written over. */
function refuseToOverwrite(built: string, files: string[], out: string): void {
  if (existsSync(out) && !statSync(out).isDirectory()) throw new Error(`${out} is a file. Give --out a folder.`);
  if ((path.resolve(out) + path.sep).startsWith(path.resolve(built) + path.sep)) {
    throw new Error(`Every build empties ${built}. Give --out another folder.`);
  }
  if (existsSync(path.join(out, "functions.json")) && addInId(out) === addInId(built)) return;
  const taken = files.find((file) => existsSync(path.join(out, file)));
  if (taken) throw new Error(`${path.join(out, taken)} would be overwritten. Move it, or give --out another folder.`);
}

/**
 * Deletes nothing. An earlier release's scripts stay, because a workbook that is open during an update still asks for
 * them. `url` comes from `siteUrl`.
 */
export function writeSite(built: string, url: string, out: string): void {
  const files = filesIn(built);
  refuseToOverwrite(built, files, out);
  const urlIn = new Map([
    ["manifest.xml", url.replaceAll("&", "&amp;")],
    ["functions.json", url],
  ]);
  for (const file of files) {
    const bytes = readFileSync(path.join(built, file));
    const written = urlIn.get(file);
    mkdirSync(path.dirname(path.join(out, file)), { recursive: true });
    writeFileSync(path.join(out, file), written ? bytes.toString().split(DEVELOPMENT_URL).join(written) : bytes);
  }
}
