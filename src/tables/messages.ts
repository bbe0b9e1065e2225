/** Everything that the readers say. docs/messages.md lists each message with its remedy. */

import type { AmountRule } from "./amounts";
import type { Name } from "./problems";
import { ROLES, type RoleName } from "./roles";

export type Message = [problem: string, remedy: string];

/** The user's own words, cut short enough to leave room for the remedy. */
export function quote(value: Name | boolean): string {
  const text = String(value).trim();
  return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
}

function either(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words[0];
}

const didYouMean = (nearest: Name | undefined, otherwise: string): string =>
  nearest === undefined ? otherwise : `Did you mean ${quote(nearest)}?`;
const andOthers = (count: number): string => (count > 1 ? ` (and ${count - 1} more)` : "");
const column = (header: string): string => (header ? `The column ${quote(header)}` : "This column");
const stopped = (text: string): string => (text.endsWith("…") ? text : `${text}.`);
const grouped = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ",");

function allowed({ whole, negative, most, infinity }: AmountRule): string {
  const from = most ? ` from 1 to ${grouped(most)}` : negative ? "" : " from 0 up";
  return `Give a ${whole ? "whole " : ""}number${from}${infinity ? `, or ${infinity}` : ""}.`;
}

export const MESSAGES = {
  unknownView: (formula: string, view: string, views: string[]): Message => [
    `${formula} has no view called ${quote(view)}.`,
    `Show ${either(views.map(quote))}.`,
  ],
  viewIsRange: (views: string[]): Message => ["The show argument is a range.", `Show ${either(views.map(quote))}.`],
  optionsAsView: (text: string): Message => [
    `${quote(text)} is an option, not a view.`,
    'Put a view such as "plan" before it.',
  ],
  unknownName: (noun: string, name: Name, nearest?: Name): Message => [
    `There is no ${noun} called ${quote(name)}.`,
    didYouMean(nearest, "Check the spelling."),
  ],

  // Options
  unknownOption: (name: string, nearest?: string): Message => [
    `There is no option called ${quote(name)}.`,
    didYouMean(nearest, 'Write options like "goal=fair; seed=7".'),
  ],
  badOption: (name: string, value: string, examples: string[]): Message => [
    value ? `${quote(value)} is no value for the option ${name}.` : `The option ${name} has no value.`,
    `Write ${examples.length > 1 ? "" : "something like "}${either(examples)}.`,
  ],
  repeatedOption: (name: string): Message => [`The option ${name} is given twice.`, "Keep one."],
  idleOption: (name: string, formula: string): Message => [
    `The option ${name} does not apply to ${formula}, and is not used.`,
    "Take it out.",
  ],
  idleForShape: (name: string): Message => [
    `The option ${name} is about a table of scores or ranks, and is not used here.`,
    "Take it out.",
  ],
  optionNeedsColumn: (option: string, header: string): Message => [
    `${option} changes nothing, since there is no ${header} column.`,
    "Add that column, or take the option out.",
  ],
  tooFewPoints: (given: number, ranks: number): Message => [
    `The points option stops at choice ${given}, but people have up to ${ranks}.`,
    `Give ${ranks} numbers in each list.`,
  ],
  pointsPerYear: (lists: number, years: number): Message => [
    `The points option has ${lists} lists, but the number of different years is ${years}.`,
    "Give one list for all, or one for each year, the lowest first.",
  ],
  unknownColumn: (option: string, value: string, nearest?: string): Message => [
    `No column matches ${option}=${value.slice(0, 60)}.`,
    didYouMean(nearest, "Give a header, or a position in the range such as 3."),
  ],
  oneColumnOnly: (option: string): Message => [`The option ${option} names several columns.`, "Name one."],
  twoRoles: (header: string, one: string, other: string): Message => [
    `${column(header)} is named by both ${one} and ${other}.`,
    "Keep one.",
  ],

  // Limits
  tooManyCells: (cells: number, most: number): Message => [
    `The tables have ${grouped(cells)} cells, and the limit is ${most / 1e6} million.`,
    "Select only the rows and columns in use.",
  ],
  hugeNumber: (text: string): Message => [
    `${quote(text)} is beyond 9,007,199,254,740,991 (2^53), the limit for exact sums.`,
    "Use a larger unit, such as thousands.",
  ],
  tooManyFindings: (count: number, kind: string): Message => [
    `${grouped(count)} more ${kind}s are not listed.`,
    kind === "reading" ? "" : "Mend those above, and look again.",
  ],

  // Finding the tables
  emptyTable: (expected: string, hasHeader: boolean): Message => [
    hasHeader ? "The table has a header but no rows." : "The range is empty.",
    `Select a table with the columns ${stopped(expected)}`,
  ],
  numberFirst: (expected: string): Message => [
    "The first argument is one number, so the two seem to be swapped.",
    `Put first the table with the columns ${stopped(expected)}`,
  ],
  swapped: (columns: string): Message => [
    "The two tables seem to be swapped, and were read the other way about.",
    `Put the table of ${columns} second.`,
  ],
  tablesTouch: (): Message => [
    "A second table seems to start here, inside the first.",
    "Leave an empty row between them, or give it as the second argument.",
  ],
  missingColumn: (what: string, expected: string, option?: string): Message => [
    `No column of ${what} was found.`,
    `Give the table the columns ${expected}${option ? `; or add ${option}=Header` : ""}.`,
  ],
  missingAmounts: (amount: string, expected: string): Message => [
    `No ${amount === "price" ? "prices" : amount} were found.`,
    `Give a table of ${expected} as the second argument, or one number for all.`,
  ],
  amountsWithoutNames: (expected: string): Message => [
    "These numbers have no names, and do not match the columns of a matrix.",
    `Select a table with the columns ${expected}.`,
  ],
  noWishes: (place: string, expected: string): Message => [
    `No column names a ${place}, in its cells or in its header.`,
    `Add choice columns=First:Last, or give the table the columns ${stopped(expected)}`,
  ],
  twoColumns: (one: string, other: string, option?: string): Message => [
    `${quote(one)} and ${quote(other)} seem to hold the same thing.`,
    option ? `Say which counts, as in ${option}.` : "Rename or remove one.",
  ],
  placesOrRanks: (place: string): Message => [
    `The numbers under these numbered headers may be ${place}s, or their ranks or scores.`,
    `Add shape=columns if the cells are ${place}s, or shape=matrix if the headers are.`,
  ],
  matrixNeedsHeader: (columns: number, places: number, place: string): Message => [
    `There are ${columns} columns of numbers with no header, but ${places} ${place}s.`,
    `Put each ${place}'s name above its column, or add header=yes.`,
  ],
  ruleRowNeedsMatrix: (label: string, expected: string): Message => [
    `A ${quote(label)} row belongs in a table with a column per place.`,
    `Give a second table with the columns ${expected}.`,
  ],
  noHeader: (): Message => [
    "No header was found, so the first row is read as data.",
    "If it is a header, add header=yes; header=no ends this note.",
  ],
  noSecondHeader: (expected: string): Message => [
    `No header was found, so the columns are read as ${expected}.`,
    "Add a header row to be sure.",
  ],
  guessedHeader: (): Message => [
    "The first row is read as a header, though its words are unfamiliar.",
    "If it is data, add header=no; header=yes ends this note.",
  ],
  guessedColumn: (header: string, role: RoleName, hasOptions = true): Message => [
    `${column(header)} is read as ${quote(ROLES[role].label)}.`,
    hasOptions
      ? `Add ${role} column with its header or position to be sure, or ${role} column=none.`
      : `To be sure, head it ${quote(ROLES[role].label)}.`,
  ],
  acrossByCorner: (corner: string): Message => [
    `The corner says ${quote(corner)}, so the rows are read as places and people run across.`,
    "Add people=down or people=across to be sure.",
  ],
  unnumberedChoices: (headers: string[]): Message => [
    `${headers.slice(0, 3).map(quote).join(", ")}${andOthers(headers.length - 2)} are read as choices, the best on the left.`,
    "Number the headers, or add choice columns=First:Last.",
  ],

  // Columns and rows that are not used
  unusedPlaces: (header: string, place: string, option?: string): Message => [
    `${column(header)} holds ${place}s, but is not one of the choices and is not used.`,
    `Give it a role, as in ${option}, or list it under ignore columns.`,
  ],
  unusedColumn: (header: string, option?: string): Message => [
    `${column(header)} is not used.`,
    `If that is right, add ${option}; if not, give it a role or a place's name.`,
  ],
  maybeRule: (header: string, label: string, option?: string): Message => [
    `${column(header)} is not used, though it may mean ${quote(label)}.`,
    option ? `If it does, add ${option}; if not, list it under ignore columns.` : "If it does, rename it.",
  ],
  idleRule: (header: string, formula: string): Message => [
    `${quote(header)} does not apply to ${formula}, and is not used.`,
    "Remove it, or use a formula that has this rule.",
  ],
  ruleInOtherTable: (header: string): Message => [
    `${column(header)} is a rule of the other table, and is not used here.`,
    "Move it there, or list it under ignore columns.",
  ],
  overruledRow: (label: string): Message => [
    `The ${quote(label)} row is not used, since the second argument says the same thing.`,
    "Keep one of the two.",
  ],
  ruleOrPerson: (label: string, role: string, isRule: boolean): Message => [
    `${quote(label)} is read as ${isRule ? `each place's ${role}, not as a person` : `a person, not as each place's ${role}`}.`,
    `Label such a row ${role === "min" ? "Minimum" : role[0].toUpperCase() + role.slice(1)}, and give a person of that name a last name.`,
  ],

  // Names
  errorCell: (code: Name | boolean): Message => [`This cell holds the error ${code}.`, "Mend it, or clear it."],
  missingName: (noun: string): Message => [
    `The name of the ${noun} is missing.`,
    "Fill it in, or clear what belongs to it.",
  ],
  unknownPlace: (place: string, name: Name, nearest?: Name): Message => [
    `There is no ${place} called ${quote(name)}.`,
    didYouMean(nearest, `Add it to the ${place}s, or correct it; unknown=skip passes over such choices.`),
  ],
  unknownHeader: (place: string, name: Name, nearest: Name | undefined, option: string): Message => [
    `There is no ${place} called ${quote(name)}.`,
    didYouMean(nearest, `Add it to the ${place}s, or add ${option}.`),
  ],
  skippedName: (place: string, name: Name, nearest: Name | undefined, count: number): Message => [
    `There is no ${place} called ${quote(name)}, so it is passed over here${andOthers(count)}.`,
    didYouMean(nearest, ""),
  ],
  previousGone: (place: string, name: Name, count: number): Message => [
    `The previous ${place} ${quote(name)}${andOthers(count)} is not among the ${place}s now, so it cannot be kept.`,
    "",
  ],
  lookAlike: (noun: string, name: Name, twin: Name): Message => [
    `${quote(name)} and ${quote(twin)} look alike, but count as two ${noun}s.`,
    "If they are one, spell them the same.",
  ],
  splitName: (noun: string, one: Name, other: Name): Message => [
    `${quote(one)} and ${quote(other)} always come together, but count as two ${noun}s.`,
    `If they are one name with a comma, give a table of the ${noun}s, or put semicolons between the names.`,
  ],
  listedTwice: (name: Name, earlier: string): Message => [
    `${quote(name)} is already listed at ${earlier}.`,
    "Keep one of the two rows.",
  ],
  placeInTwoColumns: (name: Name, earlier: string, option: string): Message => [
    `${quote(name)} already has a column, at ${earlier}.`,
    `Remove one, or add ${option}.`,
  ],
  repeatedName: (name: Name, earlier: string, noun: string): Message => [
    `${quote(name)} is also at ${earlier}.`,
    noun === "customer"
      ? "Add duplicates=all if they come back, or shape=long for a row per key."
      : "Add duplicates=last for a second answer, duplicates=all for a namesake, or shape=long for a row per pair.",
  ],
  lostPin: (name: Name): Message => [
    `This pin is not used, since ${quote(name)} answered again.`,
    "Copy it to their last row.",
  ],
  unnamedRows: (count: number): Message => [
    `This row${andOthers(count)} has no name, and goes by its number.`,
    "Fill in the name, or leave the row out.",
  ],
  filledDown: (count: number): Message => [
    `This row${andOthers(count)} has no name, and is read with the one above.`,
    "Fill in the name to be sure.",
  ],
  pairTwice: (person: Name, place: Name): Message => [
    `${quote(person)} has ${quote(place)} on two rows, with different numbers.`,
    "Keep one, or add duplicates=last.",
  ],
  disagreement: (owner: Name, what: string, earlier: string): Message => [
    `${quote(owner)} has another ${what} at ${earlier}.`,
    "Make them the same, or leave one blank.",
  ],
  doubtfulZero: (place: string): Message => [
    `This 0 may be the ${place} called 0, or a blank cell that arrived as 0.`,
    `Rename that ${place}; or select no empty cells, and write - for no choice.`,
  ],

  // Numbers
  badAmount: (value: Name | boolean, rule: AmountRule): Message => [
    `${quote(value)} is no ${rule.noun}.`,
    allowed(rule),
  ],
  calendarYear: (year: number): Message => [
    `${year} is a calendar year, which would make the youngest the most senior.`,
    "Give the year of study, from 1 to 100, or add year column=none.",
  ],
  badMark: (value: Name | boolean, cells: string): Message => [
    `${quote(value)} cannot be read here.`,
    `Give ${cells}; or leave it blank.`,
  ],
  notARank: (value: number): Message => [
    `${value} is no rank.`,
    "Give a whole number from 1 to 10,000, or add best=high for scores.",
  ],
  mixedSeparators: (text: string, value: number, other: string): Message => [
    `${quote(text)} is read as ${value}, though ${quote(other)} has a decimal comma.`,
    "Enter them as numbers, not as text.",
  ],
  ranksOrScores: (): Message => [
    "These numbers may be ranks or scores.",
    "Add best=low if 1 is best, or best=high if more is better.",
  ],
  readAsRanks: (): Message => [
    "These numbers are read as ranks, with 1 the best, though many are tied.",
    "Add best=high if more is better; best=low ends this note.",
  ],
  readAsScores: (): Message => [
    "These numbers are read as scores, the highest best, and a blank as the score 0.",
    "Add best=low if less is better; best=high ends this note.",
  ],
  scoresLikeRanks: (): Message => [
    "These scores look like ranks, but the highest counts as the best.",
    "If 1 is best, use JOBASSIGN or add best=low; best=high ends this note.",
  ],
  ranksAsScores: (most: number): Message => [
    `These are ranks, so a first choice scores ${most}, and each later one 1 less.`,
    "For other points, use JOBASSIGN with the points option.",
  ],
  onesAsScores: (): Message => [
    "These are read as scores of 1 and 0, so someone may get a place that they left blank.",
    "If they are ticks, add shape=ticks; shape=matrix ends this note.",
  ],
  rankAmongScores: (): Message => ["This rank stands among scores.", "Give a score, or add best=low if all are ranks."],
  noScores: (name: Name, count: number): Message => [
    `${quote(name)}${andOthers(count)} has no score above or below 0, and may be placed anywhere.`,
    "If this is nobody, leave the row out; zero=forbidden leaves them unplaced.",
  ],
  tickAmongNumbers: (): Message => ["This tick stands among ranks or scores.", "Give a number, or add shape=ticks."],
  crossAmongOnes: (): Message => [
    "This x forbids the pair, since other cells hold a 1.",
    "If both are ticks, add shape=ticks; shape=matrix ends this note.",
  ],
  crossAmongTicks: (): Message => [
    "This x is read as a tick, like the other marks.",
    "If it means no, clear it; shape=ticks ends this note.",
  ],
  maybeTickBoxes: (): Message => [
    "These lists are read best first, but all keep one order, as a form's tick boxes do.",
    "For tick boxes add shape=ticks; shape=list ends this note.",
  ],
  blankRank: (count: number): Message => [
    `This rank${andOthers(count)} is blank, so the pair is not listed.`,
    "Fill it in if the place is wanted.",
  ],
  freeLink: (count: number): Message => [
    `This cost${andOthers(count)} is blank or 0, so its link is free to use.`,
    "Fill it in, if that is not meant.",
  ],
  freeRent: (count: number): Message => [
    `This rent${andOthers(count)} is blank or 0, so the machine is free to rent.`,
    "Write x if it cannot be rented.",
  ],

  // Places
  oneSeatEach: (place: string, expected: string): Message => [
    `No capacities were found, so every ${place} has one seat.`,
    `Give a table of ${expected} as the second argument, or one number for all.`,
  ],
  blankShared: (noun: string): Message => [
    `The second argument is blank or 0, so that is the ${noun} everywhere.`,
    "Give a number or a table.",
  ],
  closedPlace: (name: Name, count: number): Message => [
    `${quote(name)}${andOthers(count)} has a blank or 0 capacity, so nobody gets it.`,
    "To open it, give a number or unlimited.",
  ],
  freeMachine: (name: Name, count: number): Message => [
    `${quote(name)}${andOthers(count)} has a blank or 0 price, so it is free.`,
    "Write x if it cannot be bought.",
  ],
  groupWithoutCapacity: (): Message => [
    "The groups limit nothing, since there is no Group capacity.",
    "Add that column, or group column=none.",
  ],
  capacityWithoutGroup: (): Message => [
    "This group capacity belongs to no group.",
    "Name the group in a Group column, or clear it.",
  ],
  unlimitedGroup: (name: Name, count: number): Message => [
    `The group ${quote(name)}${andOthers(count)} has a blank or 0 capacity, which is no limit.`,
    "To close it, give its places a capacity of 0.",
  ],
  oneLabelOnly: (noun: string): Message => [`A place can have only one ${noun}.`, "Keep one name in this cell."],

  // Networks
  missingEnd: (noun: string): Message => [`The ${noun} is not one name.`, "Give a name from the From or To column."],
  sameEnds: (name: Name): Message => [`${quote(name)} is both the source and the sink.`, "Give two different names."],
  unlinkedPoint: (name: Name, nearest?: Name): Message => [
    `Nothing leads to or from ${quote(name)}.`,
    didYouMean(nearest, "Add its rows to the first table, or clear its supply."),
  ],
  minOverCapacity: (min: number, capacity: number): Message => [
    `The minimum of ${min} is more than the capacity of ${capacity}.`,
    "Lower the one, or raise the other.",
  ],
  closedLink: (count: number): Message => [
    `This capacity${andOthers(count)} is blank or 0, so nothing passes.`,
    "For no limit, write unlimited.",
  ],
  unlimitedLinks: (): Message => [
    "There is no Capacity column, so every capacity is unlimited.",
    "Add that column to set limits.",
  ],

  // How the tables were read
  pastedText: (): Message => ["The range is read as a contest's text.", "If it is a table, add header=no."],
  title: (): Message => ["This row is read as a title.", ""],
  totalsRow: (): Message => ["This row is read as totals, and is not used.", ""],
  replacedRow: (name: Name, later: string): Message => [
    `This answer of ${quote(name)} is replaced by the one at ${later}.`,
    "",
  ],
  columnRole: (header: string, role: RoleName, detail: string): Message => [
    `${column(header)} ${role === "ignored" ? "is not used" : `is read as ${detail || quote(ROLES[role].label)}`}.`,
    "",
  ],
};
