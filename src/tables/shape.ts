/**
 * Which columns of the first table hold the wishes, and in what shape. The evidence is weighed in one order for every
 * table: options, then headers that name places, then numbered series, then content. Where two readings remain, it asks.
 */

import { columnsWith, remedyOption, unassigned, type Chosen } from "./assign-roles";
import type { Column } from "./column";
import type { Context } from "./context";
import { labelMatrix, matrixOfMarks, namedMatrix } from "./matrix-columns";
import { MESSAGES } from "./messages";
import type { NameIndex } from "./name-index";
import { countPlaces, placeShare } from "./place-content";
import type { Shape } from "./reading";
import { Unreadable } from "./report";
import { columnReference, rolesOf } from "./roles";
import { numberedSeries, numberOfColumn } from "./series";
import { STRONG_SEPARATOR } from "./split-list";

export interface Wishes {
  /** A matrix turns out to be ticks only once it is read. */
  shape: Exclude<Shape, "ticks">;
  /** Best first, for choice columns. */
  columns: Column[];
}

export interface Survey {
  columns: Column[];
  /** The columns that may hold wishes. */
  candidates: Column[];
  /** An option, or an export's own layout, has named exactly these. */
  isSettled: boolean;
  hasHeader: boolean;
  /** It has a time stamp, or several header rows. */
  isExport: boolean;
  namesRepeat: boolean;
  places: NameIndex;
  chosen: Chosen;
  context: Context;
}

export function findWishes(survey: Survey): Wishes {
  const wishes = decide(survey);
  if (wishes?.shape === "matrix" && wishes.columns.length > 0) wishes.columns = labelMatrix(wishes.columns, survey);
  if (!wishes || wishes.columns.length === 0) {
    const { subject } = survey.context;
    throw new Unreadable(MESSAGES.noWishes(subject.place, subject.first), survey.columns[0].spot);
  }

  for (const column of wishes.columns) column.role = "choice";
  if (wishes.shape === "columns") wishes.columns.forEach((column, at) => (column.rank = at + 1));
  return wishes;
}

function decide(survey: Survey): Wishes | undefined {
  const { candidates, isSettled, places, context } = survey;
  const forced = context.given.shape;
  const matrix = (columns: Column[]): Wishes => ({ shape: "matrix", columns });
  if (forced === "long") return asLong(survey, true);
  const mayBeMatrix = forced !== "columns" && forced !== "list";
  const named = mayBeMatrix ? namedMatrix(survey) : [];
  if (context.formula === "ORDERPLAN")
    return (named.length === 0 && asLong(survey, false)) || matrix(matrixOfMarks(survey, named));
  if (forced === "matrix") return matrix(matrixOfMarks(survey, named));

  const isNamed = new Set(named);
  const holding = candidates.filter((column) => !isNamed.has(column) && holdsPlaces(column, survey, named.length > 0));
  const series = isSettled ? [] : choiceSeries(survey, holding, isNamed);
  if (named.length > 0 && !series.some((column) => column.hints("choice") && column.holdsText))
    return matrix(matrixOfMarks(survey, named));
  const long = series.length === 0 && mayBeMatrix && forced !== "ticks" && asLong(survey, false);
  if (long) return long;
  if (series.length > 0) return { shape: forced === "list" ? "list" : "columns", columns: series };

  const worded = candidates.filter(
    (column) => column.hints("choice", "rank") && !column.hints("other") && (column.holdsText || column.is("choice")),
  );
  const marks = mayBeMatrix ? matrixOfMarks(survey, []).filter((column) => !holding.includes(column)) : [];
  const isSure = (column: Column): boolean =>
    !places.isOpen || worded.includes(column) || isList(column, places) || !column.holdsText;
  if (
    marks.some(({ values }) => values.length > 0) &&
    !holding.some(isSure) &&
    !worded.some((column) => column.holdsText)
  ) {
    if (marks.length > 1 || holding.length === 0) return matrix(marks);
  }
  const columns = isSettled ? candidates : pickUnnumbered(survey, holding, worded);
  if (columns.length === 0) return marks.length > 0 ? matrix(marks) : undefined;
  const isOneList = columns.length === 1 && forced !== "columns" && columns[0].heading.number === undefined;
  return {
    shape: forced === "list" || isOneList || (columns.length === 1 && isList(columns[0], places)) ? "list" : "columns",
    columns,
  };
}

/** Numbers name places only where nothing suggests that they are ranks or scores. */
function holdsPlaces(column: Column, { places, hasHeader, context }: Survey, besideMatrix: boolean): boolean {
  if (column.values.length === 0) return false;
  if (column.holdsText) return places.isOpen || placeShare(column, places) >= 0.4;
  const { formula, given } = context;
  const isAsked = given.shape === "columns" || given.shape === "list";
  const isWorded =
    (column.hints("choice") && !/^(option|alternative)$/.test(column.heading.stem)) || column.is("place");
  if (!column.holdsNumbers) return !places.isOpen && !besideMatrix && placeShare(column, places) >= 0.9;
  if (!isAsked && !isWorded && (besideMatrix || formula === "SCOREASSIGN" || formula === "ORDERPLAN" || given.best))
    return false;
  if (!places.isOpen) return placeShare(column, places) >= 0.5;
  const isWhole = column.values.every((value) => /^\d+(\.0+)?$/.test(String(value)) || column.share("text") > 0);
  return isWhole && (isAsked || isWorded || !hasHeader || column.hints("choice") || /^c?$/.test(column.heading.stem));
}

function isList({ values }: Column, places: NameIndex): boolean {
  if (!places.isOpen) return values.some((value) => countPlaces(value, places) > 1);
  const texts = values.map(String);
  return (
    texts.some((text) => STRONG_SEPARATOR.test(text)) ||
    2 * texts.filter((text) => text.includes(",")).length > texts.length
  );
}

/** The numbered columns that hold the choices, in the order of their numbers. */
function choiceSeries(survey: Survey, holding: Column[], named: Set<Column>): Column[] {
  const { places, context, columns } = survey;
  const holds = new Set(holding);
  const all = numberedSeries(survey.candidates.filter((column) => !named.has(column)));
  const isWorded = (series: Column[]): boolean => series.some((column) => column.hints("choice"));
  let fitting = all.filter((series) => series.some((column) => holds.has(column)));
  // A series of unknown names is still a series of choices, and each of them a fault.
  if (fitting.length === 0 && holding.length === 0 && named.size === 0) {
    const isNames = (column: Column): boolean =>
      column.holdsText ||
      column.values.length === 0 ||
      (!places.isOpen && column.holdsNumbers && context.formula !== "SCOREASSIGN");
    fitting = all.filter(
      (series) =>
        series.every(isNames) &&
        (isWorded(series) || series[0].heading.stem === "" || series.some((column) => column.holdsText)),
    );
  }
  const wished = fitting.filter(
    (series) => !series[0].hints("unwished", "veto", "previous") || series[0].isNumbered("choice"),
  );
  if (wished.length > 0) fitting = wished;
  if (fitting.some(isWorded)) fitting = fitting.filter(isWorded);
  if (places.isOpen && fitting.some(([first]) => first.isNumbered("choice"))) {
    const [plain] = fitting.filter(([first]) => first.isNumbered("choice"));
    fitting = fitting.filter(
      (series) =>
        series === plain ||
        series.length > 1 ||
        !plain.some((column) => numberOfColumn(column) === numberOfColumn(series[0])),
    );
  }
  // Where each question is worded differently, those that nobody or only a poor speller answered still count.
  const strays = all.filter(([first, second]) => !second && first.hints("choice") && fitting.length > 0);
  const series = fitting.flat();
  const numbers = new Set(series.map(numberOfColumn));
  for (const [stray] of strays) if (!numbers.has(numberOfColumn(stray))) series.push(stray);
  series.sort((one, other) => numberOfColumn(one) - numberOfColumn(other));
  const twice = series.findIndex((column, at) => at > 0 && numberOfColumn(column) === numberOfColumn(series[at - 1]));
  if (twice > 0 && context.formula !== "PIGSALES") {
    const references = fitting[0].map(({ index }) => columnReference(columns, index));
    const example = `choice columns=${references.length > 1 ? `${references[0]}:${references.at(-1)}` : references[0]}`;
    throw new Unreadable(
      MESSAGES.twoColumns(series[twice - 1].header, series[twice].header, example),
      series[twice].spot,
    );
  }
  if (places.isOpen && series.length > 1) refuseIfRanks(series, survey);
  return series;
}

/** Under `1, 2, 3`, the numbers 1 to 3 may be places or their ranks. */
function refuseIfRanks(series: Column[], { context }: Survey): void {
  if (context.given.shape || series.some((column) => column.hints("choice") && column.heading.stem !== "option"))
    return;
  if (series[0].heading.stem === "" && !/^\d+$/.test(series[0].header)) return;
  if (series.every(({ values }) => values.every((value) => Number(value) <= series.length))) {
    throw new Unreadable(MESSAGES.placesOrRanks(context.subject.place), series[0].spot);
  }
}

/** With no series, every column of places is a choice, unless its header or a list beside it says otherwise. */
function pickUnnumbered(survey: Survey, holding: Column[], worded: Column[]): Column[] {
  const { places, context, hasHeader, candidates, columns } = survey;
  const narrow = (among: Column[], test: (column: Column) => boolean): Column[] =>
    among.some(test) ? among.filter(test) : among;
  if (!hasHeader) {
    const [first, last] = [holding[0], holding[holding.length - 1]];
    // An empty column keeps its rank, and a misspelt last choice is no reason to drop its column.
    const isMisspelt = (column: Column): boolean =>
      column.holdsText && column.values.some((value) => places.nearest(String(value)) !== undefined);
    return candidates.filter(
      (column) =>
        holding.includes(column) ||
        isMisspelt(column) ||
        (first &&
          column.index > first.index &&
          column.index < last.index &&
          (column.values.length === 0 || column.holdsText === first.holdsText)),
    );
  }
  let picked = narrow(
    holding,
    (column) => !column.hints("unwished", "veto", "previous", "pin", "year") || column.is("choice"),
  );
  if (places.isOpen) {
    picked = narrow(picked, (column) => !column.hints("grade", "teacher", "other"));
    const isShared = (column: Column): boolean =>
      picked.some((other) => other !== column && other.keys.some((key) => column.keys.includes(key)));
    if (picked.length <= 40)
      picked = narrow(
        picked,
        (column) =>
          worded.includes(column) ||
          isShared(column) ||
          (isList(column, places) && column.variety < 1) ||
          column.values.some((value) => /;$/.test(String(value))),
      );
  } else {
    picked = narrow(
      picked,
      (column) =>
        column.holdsText ||
        worded.includes(column) ||
        column.is("place") ||
        !picked.some((other) => worded.includes(other)),
    );
    picked = candidates.filter(
      (column) => picked.includes(column) || (column.is("choice") && (column.holdsText || picked.length === 0)),
    );
  }
  if (picked.length === 0) return worded.slice(0, 1);
  const lists = narrow(
    picked.filter((column) => isList(column, places)),
    (column) => worded.includes(column),
  );
  if (lists.length > 1) {
    throw new Unreadable(
      MESSAGES.twoColumns(lists[0].header, lists[1].header, remedyOption("choice", lists[0], columns, context)),
      lists[1].spot,
    );
  }
  if (lists.length === 1) return lists;
  if (picked.length > 1 && context.formula !== "PIGSALES" && !picked.every((column) => worded.includes(column))) {
    context.report.note(MESSAGES.unnumberedChoices(picked.map(({ header }) => header)), picked[0].spot);
  }
  return picked;
}

/** A row per pair: one column of places, and one of ranks, scores or rents, or names that repeat. */
function asLong(survey: Survey, isForced: boolean): Wishes | undefined {
  const { columns, candidates, chosen, context, namesRepeat, places, hasHeader, isExport } = survey;
  const roles = (["rank", "score", "rent"] as const).filter((role) => rolesOf(context.formula, "first").includes(role));
  const free = unassigned(columns);
  const texts = candidates.filter((column) => column.holdsText && (places.isOpen || placeShare(column, places) >= 0.4));
  const titled = candidates.filter((column) => column.is("place") && (places.isOpen || placeShare(column, places) > 0));
  const numbered = hasHeader
    ? candidates.filter((column) => column.is("choice"))
    : candidates.slice(0, 1).filter(() => isForced);
  const tiers = [
    survey.isSettled ? candidates : [],
    titled.filter((column) => !column.is("grade")),
    texts,
    titled,
    numbered,
    candidates.filter((column) => column.is("place")),
  ];
  const [place, rival] = tiers.find((tier) => tier.length > 0) ?? (isForced ? candidates.slice(0, 1) : []);
  if (!place || (rival && !isForced) || (isList(place, places) && !place.is("place") && !isForced)) return undefined;

  const numeric = free.filter(
    (column) =>
      column !== place &&
      !column.holdsText &&
      column.values.length > 0 &&
      (!column.is("id", "time", "other", "grade") || column.is("score")),
  );
  const given = roles.flatMap((role) => columnsWith(columns, role));
  const valuesOf = (role: (typeof roles)[number]): Column[] =>
    chosen.has(role)
      ? []
      : free.filter(
          (column) =>
            column !== place &&
            (role === "rank"
              ? column.is("rank", "choice")
              : column.is(role, "cost") || (role === "rent" && column.is("price"))) &&
            (!column.holdsText || !column.is("other", "choice")),
        );
  const order = context.formula === "SCOREASSIGN" ? roles.toReversed() : roles;
  const role = order.find((each) => valuesOf(each).length > 0);
  const isPairs =
    namesRepeat &&
    !isExport &&
    ((numeric.length === 1 && (place.is("place") || !hasHeader || (numeric[0].holdsNumbers && !place.is("choice")))) ||
      (numeric.length === 0 && place.is("place") && context.formula !== "JOBASSIGN"));
  const isWorded = role !== undefined && (namesRepeat || !place.is("choice")) && (numeric.length <= 2 || namesRepeat);
  if (!isForced && given.length === 0 && !isWorded && !isPairs) return undefined;
  if (given.length === 0 && role) valuesOf(role)[0].role = role;
  else if (
    given.length === 0 &&
    numeric.length === 1 &&
    order.length > 0 &&
    !chosen.has(order[0]) &&
    numeric[0].share("number", "ordinal") > 0
  ) {
    numeric[0].role = order[0];
    if (hasHeader) context.report.note(MESSAGES.guessedColumn(numeric[0].header, order[0]), numeric[0].spot);
  }
  return { shape: "long", columns: [place] };
}
