// Statements → mentions. A note that goes on to another pin gives another mention.

import { taperPin } from "../../subjects/taper-pin/type.js";
import type { Hit } from "../../words/index.js";
import { firstFew } from "../bounds.js";
import type { Evidence } from "../evidence.js";
import { type Clause, placeAt, type Statement } from "../statement.js";
import { clauseToDesignation, clauseToPositions } from "./designation.js";
import { Glossary } from "./glossary.js";
import { clauseToHoles } from "./holes.js";
import { mentionsToLinks } from "./links.js";
import { agree, type Mention } from "./mention.js";
import { clauseToShape, deniesPin, listsPin, namesPin, taperedHolesIn } from "./naming.js";
import { Owners } from "./owners.js";

/** What tells one pin from another. */
const TRAITS = ["standard", "diameter", "length", "letter", "shape"] as const;
/** A drilled and a reamed size of one hole are closer than this share; neighbouring pin sizes are further apart. */
const SAME_HOLE = 0.15;

function clauseToMention(clause: Clause, owners: Owners, glossary: Glossary, earlier: Mention | undefined): Mention {
  const { statement } = clause;
  const { position, kind } = statement.annotation;
  const owner = owners.namesPin(clause) ? "pin" : owners.of(clause);
  const designation = owner === "pin" ? clauseToDesignation(clause, earlier?.standard) : {};
  const holes = owner === "other" || statement.isRow ? [] : clauseToHoles(clause);
  const isPresent = owner === "pin" && (statement.isRow || !deniesPin(clause));
  return {
    ...designation,
    statement,
    owners,
    clauses: [clause],
    positions: position && kind !== "note" ? [position] : clauseToPositions(clause, glossary),
    letter: clause.tokens("letter").find(({ letter }) => glossary.letter(letter) === "pin")?.letter,
    holes: holes.filter(({ text }) => text !== designation.fragment),
    shape: isPresent
      ? clauseToShape(clause, designation.standard, earlier?.standard ? undefined : earlier?.shape)
      : undefined,
  };
}

function namesAnotherHole(mention: Mention, next: Mention): boolean {
  const [hole, nextHole] = [mention.holes[0]?.size.nominal, next.holes[0]?.size.nominal];
  if (!hole || !nextHole || !next.clauses[0]?.has("hole", "drill", "pin")) return false;
  return Math.abs(nextHole / hole - 1) > SAME_HOLE;
}

const isSamePin = (mention: Mention, next: Mention): boolean =>
  agree(mention.positions[0], next.positions[0]) &&
  TRAITS.every((trait) => agree(mention[trait], next[trait])) &&
  !namesAnotherHole(mention, next);

function extend(mention: Mention, next: Mention): void {
  mention.clauses.push(...next.clauses);
  if (mention.positions.length === 0) mention.positions = next.positions;
  mention.holes = firstFew([...mention.holes, ...next.holes]);
  for (const key of [...TRAITS, "fragment", "standardFragment"] as const)
    Object.assign(mention, { [key]: mention[key] ?? next[key] });
}

function clausesToMentions(statement: Statement, glossary: Glossary, holeWords: readonly Hit[]): Mention[] {
  const owners = new Owners(statement, glossary, holeWords);
  const mentions: Mention[] = [];
  for (const clause of statement.clauses) {
    const current = mentions.at(-1);
    const next = clauseToMention(clause, owners, glossary, current);
    if (current && isSamePin(current, next)) extend(current, next);
    // "…for taper pins item 3 and Ø16H11 for item 4": the shape carries on.
    else mentions.push(clause.has("pin") ? next : { ...next, shape: next.shape ?? current?.shape });
  }
  return mentions;
}

const indirect = (mention: Mention): Mention => ({ ...mention, isIndirect: true });

/** The number and the size in the row of a pin's nut are the nut's. */
const ofAccessory = (mention: Mention): Mention =>
  indirect({ ...mention, positions: [], diameter: undefined, length: undefined });

function statementToMentions(statement: Statement, glossary: Glossary, evidence: Evidence): Mention[] {
  const isNamed = namesPin(statement) || glossary.refersToPin(statement);
  const isTied = statement.annotation.joint !== undefined && !evidence.isTiedToOtherThan(taperPin, statement);
  const holeWords = isNamed ? [] : isTied ? [placeAt(0)] : taperedHolesIn(statement);
  if (!isNamed && holeWords.length === 0) return [];
  const mentions = clausesToMentions(statement, glossary, holeWords);
  if (statement.isRow && !listsPin(statement)) return mentions.map(ofAccessory);
  return isNamed ? mentions : mentions.map(indirect);
}

export function statementsToMentions(evidence: Evidence): Mention[] {
  const { statements } = evidence;
  if (evidence.ofType(taperPin).length === 0 && !statements.some(namesPin)) return [];
  const glossary = new Glossary(statements);
  const mentions = statements.flatMap((statement) => statementToMentions(statement, glossary, evidence));
  const linked = mentionsToLinks(mentions, statements, glossary).flatMap((link) =>
    clausesToMentions(link.statement, glossary, [placeAt(0)]).map((mention) => indirect({ ...mention, link })),
  );
  return [...mentions, ...linked];
}
