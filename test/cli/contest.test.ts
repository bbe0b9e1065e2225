import { enrolmentsOfPlan, SAMPLES, scoreOfPlan } from "../contest/samples";
import { flowsolve, printed, refusal } from "./terminal";

const judged = (model, text) => printed(["contest", model], text);

describe("the contests' samples", () => {
  test.each([
    ["jobs", "30\n36\n"],
    ["pigs", "7\n"],
    ["orders", "50\n"],
  ])("%s prints %j", async (model, expected) => {
    expect(await judged(model, SAMPLES[model])).toBe(expected);
  });

  test("courses prints 6, and two courses for each student", async () => {
    const plan = await judged("courses", SAMPLES.courses);
    expect(enrolmentsOfPlan(SAMPLES.courses, plan)).toBe(6);
    expect(plan).toMatch(/^6\n(\d \d\n){3}$/);
  });

  test("scores prints a plan that adds up to 420", async () => {
    expect(scoreOfPlan(SAMPLES.scores, await judged("scores", SAMPLES.scores))).toBe(420);
  });
});

describe("the edges of the formats", () => {
  test.each([
    ["jobs", "0 0", ""],
    ["jobs", "2 0\n1 1\n0 0", "0\n"],
    ["jobs", "1 2\n2\n1 0 0 0 0\n3 0 0 0 0\n0 0", "16\n"],
    ["courses", "5 2\n0 0 0 0 0\n1 2 3 4 5\n1 2 3 4 5", "0\n\n\n"],
    ["courses", "0 0", "0\n"],
    ["pigs", "0 0", "0\n"],
    ["pigs", "1 2\n0\n0 0\n2 1 1 5", "0\n"],
    ["orders", "0 0", "0\n"],
    ["orders", "1 1\n9 0\n0", "9\n"],
    ["scores", "0 0", ""],
    ["scores", "1 2\n1\n1 1\n100\n0", "2\n"],
  ])("%s text %j prints %j", async (model, text, expected) => {
    expect(await judged(model, text)).toBe(expected);
  });

  test("UTF-16, as PowerShell writes it, is read", async () => {
    expect(await judged("pigs", Buffer.from(`\ufeff${SAMPLES.pigs}`, "utf16le"))).toBe("7\n");
  });

  test.each([
    ["jobs", "4 2\n1 0 0 0\n1 0 1 2 3\n2 0 1 2 3\n0 0", "8\n", "Case 1 has no room for 1 student."],
    ["scores", "2 2\n2 2\n1 1\n5 9\n1 1", "0\n1\n", "no room for 1 student, shown with company 0"],
  ])("%s with too few seats gives the best partial plan, and a warning", async (model, text, stdout, warning) => {
    const expected = { status: 0, stdout, stderr: expect.stringContaining(warning) };
    expect(await flowsolve(["contest", model], text)).toEqual(expected);
  });

  test("bad text prints nothing but a message with its line", async () => {
    expect(await refusal(["contest", "jobs"], SAMPLES.jobs.replace("0 0", "4 x"))).toMatch(/^Line 21: "x"/);
  });

  test("an unknown model lists the five", async () => {
    expect(await refusal(["contest", "cows"])).toContain("jobs, courses, pigs, orders, scores");
  });
});
