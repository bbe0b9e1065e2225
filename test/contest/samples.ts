/** The sample input of each contest. */
export const SAMPLES = {
  jobs: [
    ["4 4", "1", "1", "1", "1", "1 0 1 2 3", "2 0 1 2 3", "3 0 1 2 3", "3 0 1 2 3", ""],
    ["4 4", "4", "4", "4", "4", "1 0 1 2 3", "2 0 1 2 3", "3 0 1 2 3", "3 0 1 2 3", ""],
    ["0 0"],
  ]
    .flat()
    .join("\n"),
  courses: "6 3\n1\n1\n1\n1\n1\n1\n1 2 3 4 5\n1 2 3 4 5\n1 2 3 4 6\n",
  pigs: "3 3\n3 1 10\n2 1 2 2\n2 1 3 3\n1 2 6\n",
  orders: "2 3\n100 2\n1 30\n2 20\n100 2\n1 40\n3 80\n50\n80\n110\n",
  scores: "5 3\n1 2 1 2 3\n10 5 5\n90 70 80 90 60\n100 50 70 85 70\n85 70 90 80 90\n",
};

/** Adds up a printed plan of the scores contest, and checks it against the vetoes and limits. */
export function scoreOfPlan(text, printed) {
  const [students, companies, ...rest] = text.trim().split(/\s+/).map(Number);
  const [vetoes, limits] = [rest.slice(0, students), rest.slice(students, students + companies)];
  const plan = printed.trimEnd().split("\n").map(Number);
  expect(plan).toHaveLength(students);
  expect(plan.filter((company, student) => company === vetoes[student] || --limits[company - 1] < 0)).toEqual([]);
  return plan.reduce((sum, company, student) => sum + rest[companies + company * students + student], 0);
}

/** Checks a printed plan of the courses contest against the lists, the limits and its own first line. */
export function enrolmentsOfPlan(text, printed) {
  const [courses, students, ...rest] = text.trim().split(/\s+/).map(Number);
  const [total, ...lines] = printed.slice(0, -1).split("\n");
  const plan = lines.map((line) => (line === "" ? [] : line.split(" ").map(Number)));
  expect(plan).toHaveLength(students);
  const wrong = plan.filter((taken, student) => {
    const listed = rest.slice(courses + 5 * student, courses + 5 * student + 5);
    return new Set(taken).size < taken.length || taken.some((each) => !listed.includes(each) || --rest[each - 1] < 0);
  });
  expect(wrong).toEqual([]);
  expect(plan.flat()).toHaveLength(Number(total));
  return Number(total);
}
