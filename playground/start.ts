/** `npm start`, or `npm start -- --port 8080`. */

import { parseArgs } from "node:util";
import { logErrorMessage, parseNumber } from "office-addin-cli";
import { buildWhatIsStale } from "./server/build";
import { serve, type Server } from "./server/serve";

const USUAL_PORT = 4173;

async function serveOnAnyPort(): Promise<Server> {
  try {
    return await serve(USUAL_PORT);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return serve(0);
    throw error;
  }
}

async function start(): Promise<void> {
  const { values } = parseArgs({ options: { port: { type: "string" } } });
  const port = parseNumber(values.port, "--port takes a number.");
  await buildWhatIsStale(console.log);
  const { url } = await (port === undefined ? serveOnAnyPort() : serve(port));
  console.log(`The playground is at ${url} (Ctrl+C stops it).`);
}

start().catch((error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
