/** An add-in for testing the host by itself. It takes the place of Flowsolve's script, behind the real office.js. */

import type { BrowserContext } from "playwright-core";

const range = { name: "range", type: "any", dimensionality: "matrix" };
const options = { cancelable: true, requiresParameterAddresses: true };
const define = (id: string, ...parameters: object[]) => ({ id, name: id, parameters, options });

const METADATA = {
  allowErrorForDataTypeAny: true,
  functions: [
    define("ECHO", range),
    define("ARGUMENTS", range, { ...range, optional: true }, { name: "single", type: "any", optional: true }),
    define("HOLD", range),
    define("FAIL", { name: "kind", type: "any" }),
    define("ROWS.OF", { name: "count", type: "any" }, { name: "text", type: "any" }),
  ],
};

const SCRIPT = `
  window.log = [];
  window.held = [];
  CustomFunctions.associate("ECHO", (range) => range);
  CustomFunctions.associate("ARGUMENTS", (first, second, single, { parameterAddresses }) => {
    const values = [first, second, single];
    const show = (key, value) => (value?.code ? "error " + value.code : value);
    return [[JSON.stringify({ values, parameterAddresses }, show)]];
  });
  CustomFunctions.associate("HOLD", (range, invocation) => {
    log.push("call " + range);
    invocation.onCanceled = () => log.push("cancel " + range);
    return new Promise((resolve) => held.push(() => resolve(range)));
  });
  CustomFunctions.associate("FAIL", async (kind) => {
    throw kind === "plain" ? new Error("lost") : new CustomFunctions.Error(kind, "<b>because</b>");
  });
  CustomFunctions.associate("ROWS.OF", (count, text) => Array.from({ length: count }, () => [text]));
  Office.onReady();
`;

/** For `open({ prepare: useProbe })`. */
export async function useProbe(context: BrowserContext) {
  await context.route("**/addin/functions.json", (route) => route.fulfill({ json: METADATA }));
  await context.route(/\/addin\/functions\.js(\?|$)/, (route) =>
    route.fulfill({ contentType: "text/javascript", body: SCRIPT }),
  );
}
