// The words by which headings are recognised. Each pattern is matched against a `headerKey`.
import { headerKey } from "./header.js";

function heading(words: string): (cell: string | undefined) => boolean {
  const pattern = new RegExp(`^(?:${words})$`);
  return (cell) => cell !== undefined && pattern.test(headerKey(cell));
}

const SUFFIX = "s?(?:id|name|no|nr|number|code)?";
const BIDDERS = "bidder|buyer|agent|tenant|customer|person|user|participant|worker|roommate";
const ITEMS = "item|good|object|lot|product|house|flat|room|apartment|property|task|job|seller";
const AGENTS =
  "student|applicant|candidate|resident|doctor|pupil|mentee|mentor|employee|m[ae]n|wom[ae]n|suitor|reviewer|left|right|" +
  "hospital|school|college|university|program|programme|project|supervisor|course|company|employer|team|player|" +
  "schüler(?:in)?|studierender?|teilnehmer(?:in)?|projekt|thema|kurs|[ée]tudiante?|[ée]lève|projet|sujet|" +
  "estudiante|alumn[oa]|proyecto|studente|progetto|alun[oa]|projeto|leerling";

/** Heads a column of bidders. */
export const isBidderHeading = heading(`(?:${BIDDERS})${SUFFIX}|name`);
/** Heads a column of items. */
export const isItemHeading = heading(`(?:${ITEMS})${SUFFIX}`);
/** Heads a column of valuations. */
export const isValueHeading = heading(
  "(?:value|valuation|bid|price|amount|worth|utility|wtp|offer)s?(?:in)?(?:usd|eur|gbp)?",
);
/** Labels a row or column of reserves. */
export const isReserveHeading = heading("reserves?|(?:reserve|reservation|min|minimum)(?:price|bid)s?");
/** Labels a row or column of sums. */
export const isTotalHeading = heading("(?:grand)?totals?|sum|summe|gesamt|all");
/** Heads a column of numbers that are about a bidder, and are no bids. */
export const isSummaryHeading = heading("budget|average|avg|mean|median");
/** Heads a column of capacities. */
export const isCapacityHeading = heading(
  "(?:max|maximum|available|total)?(?:numberof|noof)?" +
    "(?:capacity|capacities|cap|places|seats|quota|slots|spots|positions|posts|vacancies|openings|" +
    "pl(?:ä|ae)tze|kapazit(?:ä|ae)t|plazas|cupos?|capacidade?|capacit[éeà]|posti|vagas|capaciteit|plaatsen|miejsca|platser)" +
    "(?:available|offered)?|max(?:imum)?(?:numberof|noof)?(?:students|residents|applicants|participants|mentees|size)",
);
const COUNTED =
  "(?:numberof|noof|no)?(?:capacity|places|seats|quota|bound|limit|load|(?:group|team|class)?size|people|papers|reviews|shifts|" +
  `(?:${BIDDERS}|${AGENTS})s)?`;
const isUpperHeading = heading(`(?:max|maximum|upper|atmost)${COUNTED}|${COUNTED}max(?:imum)?|limit|load|size`);
/** Heads a column of capacities in a table of limits. Elsewhere `Max` may well be a name. */
export const isMaximumHeading = (cell: string): boolean => isCapacityHeading(cell) || isUpperHeading(cell);
/** Heads a column of minimums in a table of limits. */
export const isMinimumHeading = heading(`(?:min|minimum|lower|atleast)${COUNTED}|${COUNTED}min(?:imum)?|mindestens`);
/** Heads either. */
export const isLimitHeading = (cell: string): boolean => isMaximumHeading(cell) || isMinimumHeading(cell);
/** Heads a column of ranks, where low is good. */
export const isRankHeading = heading("rank|ranking|position|priority|rang|rango|priorit(?:ät|é|à|eit)|prioridade?");
/** Heads a column of scores, where high is good. */
export const isScoreHeading = heading(
  "score|points|rating|value|utility|mark|grade|affinity|similarity|benefit|punkte|bewertung|puntos|puntuaci[óo]n|punteggio",
);
/** Heads a column of costs, where low is good. */
export const isCostHeading = heading(
  "(?:total|travel|walking|driving)?(?:cost|time|distance|dist|price|duration|penalty|effort|delay|minute|hour|km|mile)s?" +
    "(?:in)?(?:usd|eur|gbp|km|m|mi|miles|h|hours|mins?|minutes)?",
);
/** Heads a column of names of any kind. */
export const isNameHeading = heading(
  `(?:${BIDDERS}|${ITEMS}|${AGENTS})${SUFFIX}|(?:.*your|full)?names?|id|nom|nombre|nome|naam|label`,
);
/** Heads a column of supervisors. */
export const isSupervisorHeading = heading(
  `(?:supervisor|lecturer|advis[eo]r|tutor|professor|teacher|betreuer(?:in)?|encadrante?|tuteur|relatore|orientador|begeleider)${SUFFIX}`,
);
/** Heads a supervisor's capacity, in a table of projects. */
export function isSupervisorLimitHeading(cell: string): boolean {
  const words = cell.replace(/([a-z])([A-Z])/g, "$1 $2").split(/[\s_.-]+/);
  const rest = words.filter((word) => !isSupervisorHeading(word) && !/^(?:of|per|for)$/i.test(word));
  return rest.length < words.length && words.some(isSupervisorHeading) && isMaximumHeading(rest.join(" "));
}
/** Heads people's merit, where low is good, and where high is. A German or French `Note` could be either. */
export const isMeritRankHeading = (cell: string): boolean =>
  isRankHeading(cell) || /rank|position|order|place|lottery|classement/.test(headerKey(cell));
export const isMeritScoreHeading = (cell: string): boolean =>
  isScoreHeading(cell) || /score|points|mark|gpa|percent/.test(headerKey(cell));
/** Heads a column of choices. */
export const isChoiceHeading = heading(
  ".*(?:choice|preference|ranking).*|(?:pref|rank|option|wish)s?\\d*|\\d+(?:st|nd|rd|th)|first|second|" +
    "(?:\\d+|erst|zweit|dritt|viert|fünft)e?r?(?:wahl|wunsch)|(?:wahl|wunsch)\\d*|.*(?:choix|v(?:œ|oe)u|opci[óo]n|opção|scelta|keuze|preferen[cz]i?a)\\d*",
);

/** The first ranks in words: English, German, French, Spanish, Italian, Portuguese and Dutch. */
const ORDINALS = [
  "first|erst|premi[eè]r|primer|prim[ao]\\b|primeir|eerste",
  "second|zweit|deuxi|segund|tweede",
  "third|dritt|troisi|tercer|terz[ao]|terceir|derde",
  "fourth|viert|quatri|cuart|quart[ao]|vierde",
  "fifth|fünft|cinqui|quint[ao]|vijfde",
  "sixth",
  "seventh",
  "eighth",
  "ninth",
  "tenth",
].map((words) => new RegExp(`(?:^|[^a-z])(?:${words})`, "i"));

/** The rank that a text names in a word, as `Second choice` and `Erstwunsch` do, or 0. */
export function ordinalIn(text: string): number {
  const spaced = text.replace(/([a-z])([A-Z])/g, "$1 $2");
  return ORDINALS.findIndex((pattern) => pattern.test(spaced)) + 1;
}

/** Heads the time at which a form was filled in. */
export const isTimeHeading = heading(
  "timestamp|(?:start|completion|lastmodified|submission)(?:time|date)|submitted(?:at|on)?|zeitstempel|horodateur|marcatemporal",
);
/** Heads a column of free text. */
export const isRemarkHeading = heading("(?:any|other|additional|further)*(?:comment|note|remark)s?|date|time");
/** Heads a column of e-mail addresses. */
export const isMailHeading = heading(
  "(?:your|adresse)?e?mail(?:address|adresse|adres)?|courriel|correo(?:electr[óo]nico)?",
);
