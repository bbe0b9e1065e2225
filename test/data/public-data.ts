/** Public data with known answers, kept beside the project in ../shared/data. Its README gives the credits. */

import { readFileSync } from "node:fs";
import path from "node:path";
import { readFile } from "../../src/files/read";

export const dataPath = (file: string) => path.join(__dirname, "../../../shared/data", file);

export const tableOf = (file: string) => readFile(readFileSync(dataPath(file)), file)[0].rows;

export const textOf = (file: string) => readFileSync(dataPath(file), "utf8");
