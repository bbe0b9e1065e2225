import { spawnSync } from "node:child_process";
import { printHeader, printHeading, printRow, verdict } from "../markdown";
import { scratchPath } from "../processes";
import { ROOT } from "../settings";

/** A production build weighs itself, and says so whether or not it is within its budget. */
export function printBundle(): void {
  printHeading("Download", "The code that Excel loads before a formula can run, without office.js.");
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [require.resolve("webpack/bin/webpack"), "--mode=production"],
    {
      cwd: ROOT,
      encoding: "utf8",
      env: { ...process.env, FLOWSOLVE_DIST: scratchPath("dist") },
    },
  );
  const kilobytes = /([\d.]+) KB gzipped/.exec(stdout + stderr)?.[1];
  if (kilobytes === undefined) throw new Error(`The add-in did not build:\n${stderr}${stdout}`);
  printHeader("Gzipped", "Target", "Verdict");
  printRow(`${kilobytes} KB`, "100 KB", verdict(Number(kilobytes) <= 100));
}
