import type { ReactNode } from "react";
import { Notice } from "../components/Notice";
import { Page } from "../components/Page";

export function TooOld(): ReactNode {
  return (
    <Page title="This Excel is too old">
      <Notice intent="warning">
        Flowsolve needs Excel 2021 or later, Microsoft 365 or Excel on the web. Update Excel, or open this workbook on
        the web. Nothing in it has been changed.
      </Notice>
    </Page>
  );
}
