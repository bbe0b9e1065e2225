import { Readable } from "node:stream";
import { run } from "../../src/cli/program";

/** Runs the command in this process. */
export async function flowsolve(words, input = "") {
  const result = { stdout: "", stderr: "" };
  const status = await run(words, {
    input: () => Readable.from([Buffer.from(input)]),
    print: (text) => (result.stdout += text),
    warn: (text) => (result.stderr += text),
  });
  return { status, ...result };
}

/** What a run prints that must succeed, and say nothing else. */
export async function printed(words, input = "") {
  const { status, stdout, stderr } = await flowsolve(words, input);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

/** The message of a run that must fail, and print nothing. */
export async function refusal(words, input = "") {
  const { status, stdout, stderr } = await flowsolve(words, input);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  return stderr;
}
