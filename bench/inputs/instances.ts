/** The five problems as plain numbers, and seeded generators of them. Every index counts from 0. */

import { listOf, type Random } from "./random";

export interface Jobs {
  model: "jobs";
  capacities: number[];
  students: { year: number; choices: number[] }[];
}

export interface Courses {
  model: "courses";
  capacities: number[];
  students: { choices: number[] }[];
}

export interface Scores {
  model: "scores";
  capacities: number[];
  students: { veto: number; scores: number[] }[];
}

export interface Pigs {
  model: "pigs";
  stocks: number[];
  customers: { keys: number[]; wants: number }[];
}

export interface Orders {
  model: "orders";
  prices: number[];
  orders: { income: number; machines: number[]; rents: number[] }[];
}

export type Instance = Jobs | Courses | Scores | Pigs | Orders;

const POPULARITY = 2;

/** Three choices lean toward popular jobs. The other, at any rank, has a seat kept for it, so everyone fits. */
export function randomJobs(random: Random, studentCount: number, jobCount: number): Jobs {
  const kept = new Array<number>(jobCount).fill(0);
  const students = listOf(studentCount, () => {
    const fallback = random.integer(0, jobCount - 1);
    kept[fallback]++;
    const popular = random.sample(4, jobCount, POPULARITY).filter((job) => job !== fallback);
    const choices = popular.slice(0, 3).toSpliced(random.integer(0, 3), 0, fallback);
    return { year: random.integer(1, 3), choices };
  });
  return { model: "jobs", students, capacities: kept.map((seats) => seats + random.integer(0, 1) || 1) };
}

/** There are about as many seats as wishes, but the wishes lean toward popular courses. */
export function randomCourses(random: Random, studentCount: number, courseCount: number): Courses {
  const largest = Math.ceil((10 * studentCount) / courseCount);
  return {
    model: "courses",
    capacities: listOf(courseCount, () => random.integer(1, largest)),
    students: listOf(studentCount, () => ({ choices: random.sample(5, courseCount, POPULARITY) })),
  };
}

/** A score is 60% the product of the student's and the company's level, and 40% noise. */
export function randomScores(random: Random, studentCount: number, companyCount: number, best: number): Scores {
  const share = Math.ceil(studentCount / companyCount);
  const mostSpare = share === 1 ? 0 : Math.ceil(0.2 * share);
  const companyLevels = listOf(companyCount, () => random.fraction());
  const students = listOf(studentCount, () => {
    const level = random.fraction();
    const scores = companyLevels.map((other) => Math.round(((3 * level * other + 2 * random.fraction()) * best) / 5));
    return { veto: random.integer(0, companyCount - 1), scores };
  });
  return { model: "scores", students, capacities: listOf(companyCount, () => share + random.integer(0, mostSpare)) };
}

/** Supply and demand are about equal, and a customer has up to 40 keys. */
export function randomPigs(random: Random, customerCount: number, houseCount: number): Pigs {
  const mostStock = 1000;
  return {
    model: "pigs",
    stocks: listOf(houseCount, () => random.integer(0, mostStock)),
    customers: listOf(customerCount, () => ({
      keys: random.sample(random.integer(0, 40), houseCount).sort((one, other) => one - other),
      wants: random.integer(0, (mostStock * houseCount) / customerCount),
    })),
  };
}

/** As many machines as orders. Incomes and prices go up to 5,000. */
export function randomOrders(random: Random, size: number, needCount: number, highestRent: number): Orders {
  const everyMachine = listOf(size, (machine) => machine);
  return {
    model: "orders",
    prices: listOf(size, () => random.integer(1, 5000)),
    orders: listOf(size, () => ({
      income: random.integer(1, 5000),
      machines: needCount === size ? everyMachine : random.sample(needCount, size),
      rents: listOf(needCount, () => random.integer(1, highestRent)),
    })),
  };
}
