/** Fluent's themes in Excel's green. In high contrast the browser puts the system's colours in place of either. */

import { createDarkTheme, createLightTheme, type BrandVariants, type Theme } from "@fluentui/react-components";

const GREENS: BrandVariants = {
  10: "#03160B",
  20: "#052912",
  30: "#094624",
  40: "#0A5325",
  50: "#0C5F32",
  60: "#0E6535",
  70: "#0F703B",
  80: "#107C41",
  90: "#218D51",
  100: "#55B17E",
  110: "#60BD82",
  120: "#7CCB9A",
  130: "#9FD5B7",
  140: "#B8E3C9",
  150: "#CAEAD8",
  160: "#E9F6EE",
};

export const LIGHT_THEME: Theme = createLightTheme(GREENS);
export const DARK_THEME: Theme = createDarkTheme(GREENS);

/** Takes a colour such as "#262626". */
export function isDark(colour: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}
