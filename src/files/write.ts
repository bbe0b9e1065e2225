export { writeCsv } from "./write-csv";
export { writeXlsx } from "./write-xlsx";
