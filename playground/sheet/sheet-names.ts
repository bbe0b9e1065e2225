/** Excel's rules for the name of a sheet. */

const MAX_LENGTH = 31;
const FORBIDDEN = /[:\\/?*[\]]|^'+|'+$/g;

export function isSheetName(name: string): boolean {
  return name.length > 0 && name.length <= MAX_LENGTH && name.search(FORBIDDEN) < 0;
}

/** The nearest name that is allowed and not taken. */
export function freeSheetName(wanted: string, isTaken: (name: string) => boolean): string {
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const stem = wanted.slice(0, MAX_LENGTH - suffix.length).replace(FORBIDDEN, "_");
    const name = (stem || "Sheet") + suffix;
    if (!isTaken(name)) return name;
  }
}
