import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { messageOf } from "../pane-error";
import { Notice } from "./Notice";
import { Page } from "./Page";

/** Without this, an unforeseen error would leave the pane blank until Excel is restarted. */
export class Failsafe extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    const restart = <Button onClick={() => this.setState({ message: undefined })}>Start again</Button>;
    return (
      <Page title="The pane has stopped" buttons={restart}>
        <Notice intent="error">{this.state.message} Your formulas still work.</Notice>
      </Page>
    );
  }
}
