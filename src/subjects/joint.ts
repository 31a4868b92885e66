import type { Annotation, Drawing, Pointer } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import type { Text } from "../common/text.js";
import type { Assumption, Facts } from "./facts.js";
import type { Fields, Values } from "./value-kinds.js";

/** A field as it stands in the file: under a key of a declared joint, or within an annotation. */
export interface Entry {
  text: string;
  units: Units;
  /** The object that holds it, and its key there. */
  parent?: Pointer;
  key?: string;
  annotation?: Annotation;
  /** Its part of the annotation's text. */
  fragment?: string;
  /** It is one part of another field's text, as a pin's diameter is of its designation. */
  isDerived?: boolean;
  /** The text was worked out from what is printed, as from a radial or an axial interference, so no fix replaces it. */
  isWorkedOut?: boolean;
}

/** A value that cannot be used, or a key that is not known. */
export interface Slip {
  field: string;
  entry: Entry;
  cause?: Text;
  example?: string;
  /** The value is well written, but impossible beside the others. */
  isContradiction?: boolean;
  /** The field in words. */
  label?: Text;
  nearest?: string;
}

export interface JointContext {
  units: Units;
  hasGeneralTolerance: boolean;
  /** The pin's item number in the parts list. */
  position?: string;
  /** The annotations that the joint rests on. */
  evidence?: ReadonlySet<Annotation>;
  annotations: readonly Annotation[];
  /** Whether the field is stated; undefined where the checked files could not show it. */
  states(field: string): boolean | undefined;
  /** The same for a field's tolerance, given whether one was read: a partial reading may show a size and miss its deviations. */
  statesTolerance(field: string, wasRead: boolean): boolean | undefined;
  text(field: string): string | undefined;
  /** Whether the value follows from what is printed, and is not printed itself. */
  isWorkedOut(field: string): boolean;
}

export interface JointType<F extends Fields = Fields, Model = unknown> {
  name: string;
  title: Text;
  fields: F;
  /** The fields in words, as they read within a sentence. */
  labels: Readonly<Record<string, Text>>;
  facts: Facts<Model>;
  /** The size that tells this joint from others of its type, mm. */
  size(values: Values<F>): number | undefined;
  /** The units that its standard sizes it in, where that is known. */
  standardUnits?(values: Values<F>): Units | undefined;
  /** Whether a line that gives the field may bind other parts too, so that no fix changes it. */
  mayBindOthers?(field: string, line: string): boolean;
  /** Fills in what one field says of another, and rejects values that contradict each other. */
  complete(joint: Joint<F>): void;
  model(values: Values<F>, context: JointContext): Model;
  /** Every default that the model would use for an absent field. */
  defaults(model: Model): Assumption[];
}

const blanks = new Map<Fields, object>();

/** Every field, absent. Joints that all have the same keys in the same order are read much faster. */
function blankOf(fields: Fields): object {
  const blank = blanks.get(fields) ?? Object.fromEntries(Object.keys(fields).map((field) => [field, undefined]));
  blanks.set(fields, blank);
  return blank;
}

export class Joint<F extends Fields = Fields> implements JointContext {
  readonly values: Values<F>;
  readonly entries: Record<string, Entry | undefined>;
  /** Fields that are unreadable or ambiguous, with the reason. */
  doubts: Map<string, Text> | undefined;
  /** Absent fields that may well be stated where the checked files do not show it. */
  unseen: Map<string, Text> | undefined;
  /** Why the checked files may not show all that the drawing says. */
  partial: Text | undefined;
  slips: Slip[] | undefined;
  /** The annotations that the joint rests on. */
  evidence: Set<Annotation> | undefined;
  /** All that the drawing says, for the language and the marks of a note that a fix adds. */
  annotations: readonly Annotation[] = [];
  /** A declared joint's place, and those of its groups and empty members. */
  pointer: Pointer | undefined;
  /** The drawing that declares it. */
  declaredIn: Drawing | undefined;
  readonly containers: Record<string, Pointer | undefined> = {};
  hasGeneralTolerance = false;
  position: string | undefined;
  /** Its id comes from the drawing, not from its place. */
  isNamed = false;

  constructor(
    readonly type: JointType<F>,
    public id: string,
    readonly units: Units,
  ) {
    const blank = blankOf(type.fields);
    this.values = { ...blank };
    this.entries = { ...blank };
  }

  states(field: string): boolean | undefined {
    if (this.values[field] !== undefined) return true;
    return this.unseen?.has(field) ? undefined : false;
  }

  statesTolerance(field: string, wasRead: boolean): boolean | undefined {
    if (this.values[field] === undefined) return this.states(field);
    return wasRead || (this.partial && !this.entries[field]?.parent ? undefined : false);
  }

  text(field: string): string | undefined {
    return this.entries[field]?.text;
  }

  isWorkedOut(field: string): boolean {
    return this.entries[field]?.isWorkedOut === true;
  }

  doubt(field: string, reason: Text): void {
    this.values[field as keyof F] = undefined;
    this.doubts ??= new Map();
    this.doubts.set(field, reason);
  }

  markUnseen(field: string, reason: Text): void {
    this.unseen ??= new Map();
    if (this.values[field] === undefined && !this.unseen.has(field)) this.unseen.set(field, reason);
  }

  restOn(annotation: Annotation): void {
    this.evidence ??= new Set();
    this.evidence.add(annotation);
  }

  addSlip(slip: Slip): void {
    this.slips ??= [];
    this.slips.push({ ...slip, label: this.type.labels[slip.field] });
  }
}
