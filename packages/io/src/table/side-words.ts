// What a table's headings call the two sides of an allocation.
import type { SideWords } from "@div/core";

/** Only these count as nouns, so that a question or a word in another language never gets an English plural. */
const NOUNS = (
  "student applicant candidate resident doctor pupil mentee mentor employee worker volunteer participant person member " +
  "nurse teacher tutor lecturer supervisor advisor adviser professor reviewer referee judge examiner intern trainee " +
  "driver player guest tenant customer client patient buyer seller camper attendee speaker engineer technician ta " +
  "hospital school college university program programme project course company employer team group paper submission " +
  "proposal application abstract poster topic seminar workshop module elective class section session shift slot task job " +
  "role room house flat dorm desk lab placement internship rotation department site centre center clinic club " +
  "activity machine vehicle route item host partner"
).split(" ");

/** The words beside the noun in headings such as `Name of student` and `2nd project choice`. */
const FILLER =
  /^(?:id|name|no|nr|number|code|title|your|full|the|of|s|choice|preference|pref|preferred|option|rank|first|second|third|\d+|st|nd|rd|th)s?$/;

/** The noun that a heading such as `student_id` or `Projects` names, as a title in the singular. */
export function nounIn(heading = ""): string | undefined {
  const words = heading.replace(/([a-z])([A-Z][a-zD])/g, "$1 $2").toLowerCase();
  const [word, ...more] = (words.match(/\p{L}+|\d+/gu) ?? []).filter((part) => !FILLER.test(part));
  if (word === undefined || more.length > 0) return undefined;
  const stem = word.replace(/(?:id|name)s?$/, "").replace("people", "person");
  const forms = [stem, stem.replace(/s$/, ""), stem.replace(/es$/, ""), stem.replace(/ies$/, "y")];
  const noun = forms.find((form) => NOUNS.includes(form));
  return noun === "ta" ? "TA" : noun && noun[0].toUpperCase() + noun.slice(1);
}

/** The words of a table of lists: that of its first column, and the one on which its columns of choices agree. */
export function wordsOfLists([name, ...choices]: readonly string[] = []): SideWords {
  const nouns = new Set(choices.flatMap((heading) => nounIn(heading) ?? []));
  return { left: nounIn(name), right: nouns.size === 1 ? [...nouns][0] : undefined };
}

/** The words of a matrix's corner, such as `Student/Project`, which names the rows first. */
export function wordsOfCorner(corner: string, isTurned: boolean): SideWords {
  const [rows, columns] = corner.split(/[\\/]/).map((part) => nounIn(part));
  return isTurned ? { left: columns, right: rows } : { left: rows, right: columns };
}

/** The words of a table whose own agents are the right side. */
export function mirrored({ left, right }: SideWords): SideWords {
  return { left: right, right: left };
}

/** The first word that any table has for each side, as a field to spread. One word cannot stand for both sides. */
export function joinWords(...all: readonly (SideWords | undefined)[]): { words?: SideWords } {
  const left = all.find((words) => words?.left)?.left;
  const right = all.find((words) => words?.right && words.right !== left)?.right;
  return left || right ? { words: { ...(left && { left }), ...(right && { right }) } } : {};
}

const LEFT_NAMES = /student|applicant|candidate|resident|doctor|pupil|mentee|worker|left/;
const RIGHT_NAMES = /project|hospital|program|school|college|supervisor|lecturer|course|mentor|employer|right/;

/** @internal The side that the name of a file speaks of, if it speaks of just one. */
export function sideNamed(file: string): "left" | "right" | undefined {
  const name = file.replace(/^.*[\\/]/, "").toLowerCase();
  if (LEFT_NAMES.test(name) === RIGHT_NAMES.test(name)) return undefined;
  return LEFT_NAMES.test(name) ? "left" : "right";
}
