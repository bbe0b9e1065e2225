// Unpacks the browser, its fonts and its libraries into the temporary folder.
// It is a script of its own because the package is an ES module, which jest cannot load.

import chromium, { inflate } from "@sparticuz/chromium";
import { URL, fileURLToPath } from "node:url";

await chromium.executablePath();
await inflate(fileURLToPath(new URL("../../../node_modules/@sparticuz/chromium/bin/al2023.tar.br", import.meta.url)));
