/** Jest's global setup for the browser tests. */

import { buildWhatIsStale } from "../../playground/server/build";
import { findChromium } from "./support/chromium";

export default async function setUp() {
  await buildWhatIsStale((news) => console.log(news));
  // Unpacked here, it is unpacked once, and outside any test's time limit.
  findChromium();
}
