/** Everything that the readers say. docs/messages.md lists each message with its remedy. */

import type { Name } from "./problems";

export type Message = [problem: string, remedy: string];

/** The user's own words, cut short enough to leave room for the remedy. */
export function quote(value: Name | boolean): string {
  const text = String(value).trim();
  return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
}

function either(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words[0];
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
    nearest === undefined ? "Check the spelling." : `Did you mean ${quote(nearest)}?`,
  ],
};
