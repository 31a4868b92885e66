// Fits and limits that words tie to a rope clamp, or its parts → a register of clamps → offers of their ropes and loads.

import type { Joint } from "../../subjects/joint.js";
import { ropeClamp } from "../../subjects/rope-clamp/type.js";
import { type Concept, mentions } from "../../words/index.js";
import type { Evidence } from "../evidence.js";
import { nominalOf, printedSize } from "../figures.js";
import { Tie } from "../offer.js";
import type { Statement } from "../statement.js";
import { offerFitByParts, statementsToPartsOfClamp } from "./by-parts.js";
import { fitsIn, type Limits, statementToFit, statementToLimits, statementToPinSize } from "./fit.js";
import { statementToLoads } from "./loads.js";
import { Parts } from "./parts.js";
import { Register } from "./register.js";
import { guardFits, listPossibleClamp } from "./unexplained.js";

/** The clamps that a statement is known to be about. */
type Owners = Map<Statement, readonly Joint[]>;

function speaksOfRopeClamp({ title, statements }: Evidence): boolean {
  const says = (concept: Concept) => mentions(title, concept) || statements.some(({ whole }) => whole.has(concept));
  return says("rope") && says("clamp");
}

function offerWordedFits(
  statements: readonly Statement[],
  parts: Parts,
  register: Register,
  evidence: Evidence,
): Owners {
  const owners: Owners = new Map();
  for (const statement of statements) {
    const tied = evidence.tiedTo(statement);
    const fit = tied ? fitsIn(statement.whole)[0] : statementToFit(statement, parts);
    const pinSize = fit && !fit.size.nominal ? statementToPinSize(statement, parts) : undefined;
    const clamps = tied ? [tied] : fit && register.enrol((pinSize ?? fit).size.nominal, statement);
    if (clamps && pinSize) register.offer(clamps, statement, printedSize("pin.diameter", pinSize, Tie.bySize));
    if (clamps) owners.set(statement, clamps);
    if (clamps && fit) register.offer(clamps, statement, printedSize("fit", fit));
  }
  return owners;
}

/** Limits count from their middle, so a pin and its bore are of one size only to the millimetre. */
const roundSize = ({ token }: Limits): number => Math.round(nominalOf(token));

/** A pin and a bore of one size, each with its own limits, make a clamp as a fit does. */
function offerLimits(limits: readonly Limits[], register: Register): void {
  const bores = limits.filter(({ field }) => field === "bushing.bore");
  const pins = limits.filter(({ field }) => field === "pin.diameter");
  const boreSizes = new Set(bores.map(roundSize));
  for (const one of [...pins, ...bores]) {
    const { field, token, statement } = one;
    const isPaired = field === "pin.diameter" && boreSizes.has(roundSize(one));
    const known = register.ofSize(nominalOf(token)) ?? register.ofSize(roundSize(one));
    const clamps = known ?? (isPaired ? register.enrol(roundSize(one), statement) : []);
    register.offer(clamps, statement, printedSize(field, token));
  }
}

/** A bare fit of the pin's size completes a clamp. */
function offerBareFit(statement: Statement, register: Register): void {
  const [fit] = statement.hasWords ? [] : fitsIn(statement.whole);
  if (fit?.size.nominal)
    register.offer(register.ofSize(fit.size.nominal) ?? [], statement, printedSize("fit", fit, Tie.bySize));
}

/** The parts make a clamp, or complete the only one if nothing gives its size. */
function offerByParts(statements: readonly Statement[], parts: Parts, register: Register, evidence: Evidence): void {
  const rows = statementsToPartsOfClamp(statements, parts, evidence.title);
  // Such a row is no longer a pin that may be tapered.
  for (const row of rows) evidence.notUnderstood.delete(row);
  const isSized = register.clamps.length > (register.ofSize(undefined) ? 1 : 0);
  const [clamp] = rows[0] && !isSized ? register.enrol(undefined, rows[0]) : [];
  if (!clamp) return;
  for (const { annotation } of rows) clamp.restOn(annotation);
  offerFitByParts(clamp, statements, parts, register);
}

function offerToClamps(register: Register, evidence: Evidence): void {
  const statements = evidence.statements.filter((statement) => !evidence.isTiedToOtherThan(ropeClamp, statement));
  const parts = new Parts(evidence.statements);
  const limits = statements.flatMap((statement) => statementToLimits(statement, parts));

  const owners = offerWordedFits(statements, parts, register, evidence);
  offerLimits(limits, register);
  offerByParts(statements, parts, register, evidence);
  for (const statement of statements) {
    if (!owners.has(statement)) offerBareFit(statement, register);
    for (const stated of statementToLoads(statement, parts))
      register.offer(owners.get(statement) ?? register.clamps, statement, stated);
  }
  evidence.settle();
  guardFits(register.clamps, statements, parts, evidence);
}

export function recogniseRopeClamps(evidence: Evidence): void {
  const register = new Register(evidence);
  if (register.clamps.length > 0 || speaksOfRopeClamp(evidence)) offerToClamps(register, evidence);
  if (register.clamps.length === 0) listPossibleClamp(evidence);
}
