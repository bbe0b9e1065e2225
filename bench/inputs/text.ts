/** An instance in its contest's text format, which the peers and `flowsolve contest` read. */

import type { Instance } from "./instances";

const fromOne = (index: number): number => index + 1;

export function contestText(instance: Instance): string {
  return linesOf(instance)
    .map((numbers) => `${numbers.join(" ")}\n`)
    .join("");
}

function linesOf(instance: Instance): number[][] {
  switch (instance.model) {
    case "jobs": {
      const { capacities, students } = instance;
      const lists = students.map(({ year, choices }) => [year, ...choices]);
      return [[capacities.length, students.length], capacities, ...lists, [0, 0]];
    }
    case "courses": {
      const { capacities, students } = instance;
      return [[capacities.length, students.length], capacities, ...students.map(({ choices }) => choices.map(fromOne))];
    }
    case "scores": {
      const { capacities, students } = instance;
      const companies = capacities.map((_, company) => students.map(({ scores }) => scores[company]));
      return [[students.length, capacities.length], students.map(({ veto }) => veto + 1), capacities, ...companies];
    }
    case "pigs": {
      const { stocks, customers } = instance;
      const visits = customers.map(({ keys, wants }) => [keys.length, ...keys.map(fromOne), wants]);
      return [[stocks.length, customers.length], stocks, ...visits];
    }
    case "orders": {
      const { prices, orders } = instance;
      const lines = orders.map(({ income, machines, rents }) => [
        income,
        machines.length,
        ...machines.flatMap((machine, need) => [machine + 1, rents[need]]),
      ]);
      return [[orders.length, prices.length], ...lines, prices];
    }
  }
}
