import path from "node:path";

export const PROJECT = path.resolve(__dirname, "../..");

const OUTPUT = path.resolve(PROJECT, process.env.FLOWSOLVE_DIST || "dist");

export const BUILT_ADDIN = path.join(OUTPUT, "addin");
export const BUILT_PAGE = path.join(OUTPUT, "playground");
export const STAMPS = path.join(OUTPUT, "cache", "stamps");
export const OFFICE_JS = path.join(PROJECT, "node_modules/@microsoft/office-js/dist");
