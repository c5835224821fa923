// The words by which the columns of a table of items are recognised. An unknown word is guessed aloud or refused, never dropped.
import { headerKey } from "../table/header.js";

function withoutAccents(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "");
}

/** A heading as it is compared. Jira wraps some in `Custom field (…)`. */
export function keyOf(heading: string): string {
  return withoutAccents(headerKey(heading)).replace(/^customfield/, "");
}

/** A test of headings. `words` are alternatives with spaces between them, and `end` is what may follow each. */
function heading(words: string, end = ""): (cell: string) => boolean {
  const pattern = new RegExp(`^(?:${withoutAccents(words).trim().split(/\s+/).join("|")})${end}$`);
  return (cell) => pattern.test(keyOf(cell));
}

const MONEY = "s?(?:in|en)?k?(?:usd|eur|gbp|chf)?";

export const isValue = heading(
  `(?:net|total|expected|business|block|economic|econ)?(?:value|benefit|revenue|gain|worth|return|income|profit|npv)
  wert nutzen ertrag erlös valeur bénéfice valor beneficio valore waarde opbrengst wartość ценность выгода 价值 価値`,
  MONEY,
);
/** A value from which the cost has been taken already. */
export const isNet = heading("net profit npv", ".*");
export const isCost = heading(
  `(?:total|estimated|expected)?(?:cost|expense|investment) kosten coût coste costo costi custo koszty? затраты 成本 費用`,
  MONEY,
);

/** Heads what the row's item requires. In Jira, the inward end of a link of the type Blocks "is blocked by". */
export const isRequires = heading(
  `requires? requirements? needs? depends?(?:on)? dependenc(?:y|ies) deps? prerequisites? prereqs? (?:uniqueid)?predecessors?
  (?:is)?blockedby inwardissuelinkblock(?:s|er) benötigt voraussetzung(?:en)? abhängigkeit(?:en)? setztvoraus abhängigvon hängtabvon vorgänger
  blockiertvon dépendde dépendances? prérequis prédécesseurs? nécessite requiert bloquépar dependede dependencias? requiere predecesor(?:a|as|es)?
  bloqueadopor requer predecessor(?:a|as|es|i) dipendeda richiede vereist afhankelijkvan voorgangers? wymaga poprzedniki
  зависитот предшественники 前置任务 先行タスク`,
  "\\d*",
);
/** Heads the items that require the row's item. */
export const isRequiredBy = heading(
  `(?:is)?(?:required|needed)(?:by|for) blocks blocking enables unlocks (?:uniqueid)?successors? dependents prerequisite(?:of|for)
  outwardissuelinkblock(?:s|er) nachfolger blockiert benötigtvon voraussetzungfür successeurs? bloque requispar sucesor(?:a|as|es)?
  bloquea requeridopor sucessor(?:a|as|es) successori opvolgers? następniki последователи 后续任务 後続タスク`,
  "\\d*",
);
/** Heads a relation between items that is no requirement either way. */
export const isOtherRelation = heading(
  "(?:(?:in|out)wardissuelink)?(?:clone|duplicate|relate) conflict exclu incompatible",
  ".*",
);

/** Heads what people call an item. */
export const isTitle = heading("title feature summary taskname titel titre título titolo bezeichnung vorgangsname");
/** Heads numbers that only tell the rows apart. */
export const isId = heading(
  `(?:issue|parent|unique|task|item|workitem|ticket|block|row)?(?:id|key|no|nr|num|number|index) ijk unnamed\\d+
  nummer numéro kennung номер 编号 番号`,
);

export const AXES = ["x", "y", "z"] as const;
export type Axis = (typeof AXES)[number];

function coordinate(axis: Axis, words: string): (cell: string) => boolean {
  const centre = "(?:c|centre|center|cent?|centroid|coord|coordinate|mid|world|loc|pos|block)";
  return heading(`${axis}${centre}? ${centre}${axis} ${words}`, "(?:m|ft)?");
}

/** Heads a z that grows downwards. */
export const isDepth = heading("depth tiefe teufe profondeur profundidad profundidade глубина", "(?:m|ft)?");

/** Heads a coordinate in units of length. */
export const IS_COORDINATE: Readonly<Record<Axis, (cell: string) => boolean>> = {
  x: coordinate("x", "east(?:ing)? este leste est ost rechtswert"),
  y: coordinate("y", "north(?:ing)? norte nord hochwert"),
  z: coordinate("z", "elev(?:ation)? rl cota elevación elevação altitude höhe"),
};

/** Heads a block's number along an axis, which does not show its size. */
export const IS_INDEX: Readonly<Record<Axis, (cell: string) => boolean>> = {
  x: heading("i ix xi xind(?:ex)? xidx col(?:umn)?"),
  y: heading("j [ij]y yi yind(?:ex)? yidx row"),
  z: heading("k [ik]z zi zind(?:ex)? zidx level bench"),
};
