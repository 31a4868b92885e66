// Notes that are about a pin without naming it: they follow a pin's note, cite it, or are cited by it.

import { groupBy } from "../../common/collections.js";
import type { Hit } from "../../words/index.js";
import { firstFew } from "../bounds.js";
import { isDiameter } from "../figures.js";
import type { Clause, Statement } from "../statement.js";
import { hasUnknownWord, IMPERSONAL } from "../unknown-words.js";
import type { Glossary } from "./glossary.js";
import { agree, type Link, type Mention } from "./mention.js";
import { namesMate, namesOtherPart } from "./naming.js";
import { isSubordinate } from "./owners.js";

interface Notes {
  statements: readonly Statement[];
  mentions: readonly Mention[];
  mentionsIn: ReadonlyMap<Statement, readonly Mention[]>;
  /** Those that state a requirement and name no part. */
  free: ReadonlySet<Statement>;
  glossary: Glossary;
}

function namesOwnSubject(statement: Statement, glossary: Glossary): boolean {
  const { whole } = statement;
  return (
    namesOtherPart(statement) ||
    namesMate(statement) ||
    whole.positions.length + whole.tokens("letter").length + glossary.partsIn(statement).length > 0
  );
}

const statesRequirement = ({ whole }: Statement): boolean =>
  whole.has("interference", "protrusion", "roughness", "drill") || whole.tokens("roughness").length > 0;

const LABEL = /^\.? ?№? ?(\d{1,2}|\p{Lu})(?![\p{sc=Latin}\p{sc=Cyrillic}\d]|[.,]\d)/u;
/** Enough characters to hold that. */
const LABEL_LENGTH = 8;

const labelAfter = ({ plain }: Statement, { end }: Hit): string | undefined =>
  LABEL.exec(plain.slice(end, end + LABEL_LENGTH))?.[1];

/** A note's number, or what it calls itself at its start: "NOTE B: …". */
function labelOf(statement: Statement): string | undefined {
  const [word] = statement.hits("noteWord");
  return statement.number?.toString() ?? (word?.start === 0 ? labelAfter(statement, word) : undefined);
}

/** The labels of the notes that some clauses cite: "see note 4", "по п. 3". */
const notesCitedBy = ({ clauses }: { clauses: readonly Clause[] }): string[] =>
  firstFew(clauses).flatMap((clause) =>
    firstFew(clause.words("noteWord")).flatMap((word) => labelAfter(clause.statement, word) ?? []),
  );

/** "… after aligning the rotor" only says when. */
function endsOnPin({ owners, clauses }: Mention): boolean {
  const last = clauses.findLast((clause) => !isSubordinate(clause)) ?? clauses[0];
  return last !== undefined && owners.of(last) === "pin";
}

/** "Ream the holes for the pins. / Roughness of the holes Ra 1.6." */
function continuation(statement: Statement, source: Mention): Link | undefined {
  const { whole } = statement;
  if (!statement.hasWords || !endsOnPin(source) || whole.tokens("size").some(isDiameter)) return undefined;
  const isImpersonal = !hasUnknownWord(whole, IMPERSONAL);
  const pointsBack =
    whole.has("these", "ream") || (whole.has("hole") && source.statement.whole.has("hole", "ream", "drill"));
  // A roughness of no surface in particular may be that of the whole sheet.
  const isCertain = isImpersonal && (pointsBack || whole.has("interference", "protrusion"));
  return isImpersonal || pointsBack ? { statement, source, isCertain } : undefined;
}

/** Each note that names no part goes on from the pin's note before it. */
function linksByOrder({ statements, mentionsIn, free }: Notes): Link[] {
  let source: Mention | undefined;
  return statements.flatMap((statement) => {
    const link = source && free.has(statement) ? continuation(statement, source) : undefined;
    source = mentionsIn.get(statement)?.at(-1) ?? (link?.isCertain ? source : undefined);
    return link ?? [];
  });
}

/** "Ream for the pins, finish per note 4", and "4. Holes per note 2: Ra 1.6". */
function linksByCitation({ statements, mentions, mentionsIn, free, glossary }: Notes): Link[] {
  const numbered = groupBy(statements, labelOf);
  // Two blocks of notes may each have a note of that number.
  const citedBy = (citing: Mention | Statement) =>
    notesCitedBy(citing).flatMap((number) => (numbered.get(number)?.length === 1 ? (numbered.get(number) ?? []) : []));
  const cited = mentions.flatMap((source) =>
    citedBy(source)
      .filter((statement) => !mentionsIn.has(statement))
      .map((statement) => {
        const isOthers = namesOwnSubject(statement, glossary);
        const lendsFinish = isOthers && source.clauses.some((one) => one.has("roughness") && one.has("noteWord"));
        return { statement, source, isCertain: !isOthers || lendsFinish, lendsFinish };
      }),
  );
  const citing = [...free].flatMap((statement) =>
    citedBy(statement).flatMap((note) => {
      const [source, rival] = mentionsIn.get(note) ?? [];
      return source ? { statement, source, isCertain: !rival } : [];
    }),
  );
  return [...cited, ...citing];
}

/** "Reamed holes Ra 1.6", on a sheet where only the pins' holes are reamed. */
function linksByReaming({ mentions, free }: Notes): Link[] {
  const [statement, rival] = [...free].filter(({ whole }) => whole.has("ream"));
  const source = mentions.find(({ shape }) => shape === "taper");
  if (!statement || !source || statement.whole.tokens("size").some(isDiameter)) return [];
  const isOnePin = mentions.every(({ shape, diameter }) => shape !== "other" && agree(diameter, source.diameter));
  return [{ statement, source, isCertain: isOnePin && !rival && !hasUnknownWord(statement.whole, IMPERSONAL) }];
}

/** One link for each note: the first that is certain, or else any. */
export function mentionsToLinks(
  mentions: readonly Mention[],
  statements: readonly Statement[],
  glossary: Glossary,
): Link[] {
  const mentionsIn = groupBy(mentions, ({ statement }) => statement);
  const free = statements
    .filter((one) => !mentionsIn.has(one) && !one.isRow && !one.annotation.joint)
    .filter((one) => statesRequirement(one) && !namesOwnSubject(one, glossary));
  const notes = { statements, mentions, mentionsIn, free: new Set(free), glossary };
  const links = [linksByCitation, linksByOrder, linksByReaming].flatMap((find) => find(notes));
  return [...groupBy(links, ({ statement }) => statement).values()].flatMap(
    (own) => own.find(({ isCertain }) => isCertain) ?? own.slice(0, 1),
  );
}
