/** Serves the playground, the built add-in and office.js, on loopback only. */

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import sirv from "sirv";
import { BUILT_ADDIN, BUILT_PAGE, OFFICE_JS } from "./folders";

const LOOPBACK = "127.0.0.1";
const CDN_SCRIPT = /<script[^>]* src="?https:\/\/appsforoffice\.microsoft\.com\/lib\/1\/hosted\/office\.js"?[^>]*>/;
const LOCAL_SCRIPTS = '<script src="/connect.js"></script><script src="/office-js/office.js">';

export interface Server {
  url: string;
  close(): Promise<void>;
}

/** The one change to what ships: office.js comes from here, and finds the playground where it looks for Excel. */
function paneHtml(): string {
  const shipped = readFileSync(path.join(BUILT_ADDIN, "taskpane.html"), "utf8");
  if (!CDN_SCRIPT.test(shipped)) throw new Error("taskpane.html does not load office.js from Microsoft's CDN.");
  return shipped.replace(CDN_SCRIPT, LOCAL_SCRIPTS);
}

/** Port 0 takes any that is free. */
export async function serve(port: number): Promise<Server> {
  const folders = Object.entries({ "/addin/": BUILT_ADDIN, "/office-js/": OFFICE_JS, "/": BUILT_PAGE }).map(
    ([prefix, folder]) => ({ prefix, send: sirv(folder, { dev: true, etag: true }) }),
  );

  function respond(request: IncomingMessage, response: ServerResponse): void {
    const url = request.url ?? "/";
    if (url.split("?")[0] === "/addin/taskpane.html") {
      const html = paneHtml();
      response.writeHead(200, { "Content-Type": "text/html; charset=utf-8", "Cache-Control": "no-store" }).end(html);
      return;
    }
    const { prefix, send } = folders.find(({ prefix }) => url.startsWith(prefix)) ?? folders.at(-1)!;
    request.url = url.slice(prefix.length - 1);
    send(request, response);
  }

  const server = createServer((request, response) => {
    try {
      respond(request, response);
    } catch (error) {
      response.writeHead(500, { "Content-Type": "text/plain; charset=utf-8" }).end(String(error));
    }
  });
  await once(server.listen(port, LOOPBACK), "listening");
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
