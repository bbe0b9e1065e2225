/** The solved example that the playground opens on. */

import { BooleanNumber, type IStyleData } from "@univerjs/presets";
import jobsFile from "../../examples/jobs-jobs.csv";
import studentsFile from "../../examples/jobs-students.csv";
import { readFile } from "../../src/files/read";
import { areaAt, localAddress, type Area } from "../sheet/area";
import type { Sheet } from "../sheet/sheet";
import { fitColumns } from "./columns";

const PLAN_WIDTHS = [76, 96, 64, 100];

const heading = (color: string): IStyleData => ({ bl: BooleanNumber.TRUE, bg: { rgb: color } });

export function showExample(sheet: Sheet): void {
  function addTable(text: string, column: number): Area {
    const [{ rows }] = readFile(new TextEncoder().encode(text), "example.csv");
    const area = areaAt(0, column, rows.length, rows[0].length);
    sheet.write(area, (row, offset) => rows[row][offset]);
    sheet.setStyle({ ...area, endRow: 0 }, heading("#ebebeb"));
    return area;
  }

  const students = addTable(studentsFile, 0);
  const jobs = addTable(jobsFile, students.endColumn + 2);
  fitColumns(sheet, sheet.values(sheet.usedArea()!));

  const tables = `${localAddress(students)}, ${localAddress(jobs)}`;
  const plan = areaAt(0, jobs.endColumn + 2);
  sheet.write(plan, () => ({ formula: `=JOBASSIGN(${tables})` }));
  sheet.setStyle(areaAt(0, plan.startColumn, 1, PLAN_WIDTHS.length), heading("#caead8"));
  PLAN_WIDTHS.forEach((pixels, index) => sheet.setColumnWidths(areaAt(0, plan.startColumn + index), pixels));
  sheet.setColumnWidths(areaAt(0, students.endColumn + 1), 24);
  sheet.setColumnWidths(areaAt(0, jobs.endColumn + 1), 24);
  sheet.select([plan]);
}
