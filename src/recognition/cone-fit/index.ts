// Notes on pressing a cone → a register of cones → offers to them from every text about a cone.

import { unique } from "../../common/collections.js";
import { t } from "../../common/text.js";
import { DIAMETERS } from "../../subjects/cone-fit/fields.js";
import { coneFit } from "../../subjects/cone-fit/type.js";
import type { Joint } from "../../subjects/joint.js";
import type { Evidence } from "../evidence.js";
import { isDiameter } from "../figures.js";
import { interferenceIn } from "../interference.js";
import type { Statement } from "../statement.js";
import { isAboutPin, namesCone, namesOtherPart, pressesCone, pressesHub, speaksOfCone, tapersIn } from "./naming.js";
import { Register } from "./register.js";
import { statementToRequirements } from "./requirements.js";
import { guardInterferences, listPossibleCones } from "./unexplained.js";

const ON_PART_DRAWINGS = t(
  "no annotation ties a size to this cone; the parts' own drawings may give it",
  "жоден напис не пов'язує розмір із цим конусом; його можуть задавати кресленики деталей",
);

interface Context {
  evidence: Evidence;
  register: Register;
  pressings: ReadonlySet<Statement>;
  /** The item numbers in the notes on pressing. */
  pressedItems: ReadonlySet<string>;
  /** Where the sheet gives one taper only, it is that of a cone that has none. */
  onlyTaper: number | undefined;
}

/** Notes with a taper come first, so that those without one can join their cones. */
const taperedFirst = (notes: readonly Statement[]): Statement[] => [
  ...notes.filter((note) => tapersIn(note).length > 0),
  ...notes.filter((note) => tapersIn(note).length === 0),
];

/** An interference that names neither another part nor a diameter of its own may be the cone's. */
const isLooseInterference = ({ whole }: Statement): boolean =>
  whole.has("interference") &&
  !namesOtherPart(whole) &&
  !whole.has("bushing") &&
  !whole.tokens("size").some(isDiameter);

function statementToCones(statement: Statement, { evidence, register, onlyTaper }: Context): readonly Joint[] {
  const tied = evidence.tiedTo(statement);
  if (tied) return tied.type === coneFit ? [tied] : [];
  if (!speaksOfCone(statement) && !isLooseInterference(statement)) return [];
  if (isAboutPin(statement) || statement.whole.has("toolTaper")) return [];
  const [own] = tapersIn(statement);
  if (!own) return register.cones;
  return register.ofTaper(own.taper) ?? (onlyTaper ? register.ofTaper(undefined) : undefined) ?? [];
}

function offerRequirements(statement: Statement, context: Context): void {
  const { evidence, register, pressings, pressedItems, onlyTaper } = context;
  const [cone, rival] = statementToCones(statement, context);
  if (!cone) return;
  const taper = tapersIn(statement)[0]?.taper ?? register.taperOf(cone) ?? onlyTaper;
  const requirements = statementToRequirements(statement, taper);
  const isNamed = evidence.tiedTo(statement) !== undefined || pressings.has(statement) || speaksOfCone(statement);
  if (!rival && (isNamed || statement.whole.positions.some((position) => pressedItems.has(position)))) {
    for (const stated of requirements) evidence.offer(cone, statement, stated);
    cone.restOn(statement.annotation);
    return;
  }
  for (const stated of requirements.filter(({ field }) => isNamed || field === "interference"))
    evidence.offerToAny(coneFit, statement, stated);
}

/** Without a word of the cone, a hub may be pressed on a straight seat. So its note counts only if it states the interference. */
function statementsToPressings(statements: readonly Statement[], onlyTaper: number | undefined): Statement[] {
  const pressings = statements.filter(pressesCone);
  if (pressings.length > 0 || onlyTaper === undefined) return pressings;
  return statements.filter(
    (note) => pressesHub(note) && note.whole.has("shaft") && !note.whole.has("wheel") && interferenceIn(note.whole),
  );
}

function onlyTaperIn(statements: readonly Statement[]): number | undefined {
  const tapers = unique(statements.filter(namesCone).flatMap((one) => tapersIn(one).map(({ taper }) => taper)));
  return tapers.length === 1 ? tapers[0] : undefined;
}

export function recogniseConeFits(evidence: Evidence): void {
  const statements = evidence.statements.filter((statement) => !evidence.claimed.has(statement));
  const onlyTaper = onlyTaperIn(statements);
  const pressings = statementsToPressings(statements, onlyTaper);
  const register = new Register(evidence);
  const recognised = taperedFirst(pressings.filter((note) => !evidence.tiedTo(note))).map((note) =>
    register.enrol(note),
  );
  if (register.cones.length === 0) {
    listPossibleCones(statements, evidence);
    return;
  }

  const pressedItems = new Set(pressings.flatMap(({ whole }) => whole.positions));
  const context = { evidence, register, pressings: new Set(pressings), pressedItems, onlyTaper };
  for (const statement of statements) offerRequirements(statement, context);
  evidence.settle();
  guardInterferences(register.cones, statements, evidence);
  for (const cone of new Set(recognised))
    for (const field of [...DIAMETERS, "shaft.angle", "hub.angle"]) cone.markUnseen(field, ON_PART_DRAWINGS);
}
