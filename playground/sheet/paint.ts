/** Formats that are drawn over the cells' own, and are not stored in them. */

import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum, type IStyleData } from "@univerjs/presets";
import type { Book } from "./book";

export function paintCells(
  book: Book,
  styleAt: (sheetId: string, row: number, column: number) => IStyleData | undefined,
): void {
  book.services.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    handler: (cell, { subUnitId, row, col, workbook }, next) => {
      const style = styleAt(subUnitId, row, col);
      return next(style ? { ...cell, s: { ...workbook.getStyles().getStyleByCell(cell), ...style } } : cell);
    },
  });
}
