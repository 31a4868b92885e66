// The drawing's pins, to be looked up by item number, hole letter, designation or hole size.
import { addTo } from "../../common/collections.js";
import { INCH_PIN_STANDARD } from "../../standards/pins.js";
import type { Joint } from "../../subjects/joint.js";
import { type PinFields, taperOf } from "../../subjects/taper-pin/fields.js";
import { smallestSuggestedDrill } from "../../subjects/taper-pin/pre-drill.js";
import { MOST_ALIKE } from "../bounds.js";
import { agree, type Mention } from "./mention.js";

export interface Pin {
  joint: Joint<PinFields>;
  standard?: string;
  diameter?: number;
  length?: number;
  quantity?: number;
  /** A full designation on the drawing has been matched to it. */
  isListed?: boolean;
}

// A pre-drilled hole as a share of its pin's diameter. Beyond these it is nearer to the next size of pin.
const SMALLEST_HOLE = 0.88;
const LARGEST_HOLE = 1.08;
/** An inch pin is named by its large end, so its hole lies further under. */
const SMALLEST_INCH_HOLE = 0.7;
/** The standards have far fewer sizes. Among more, only a hole of a pin's exact size is matched. */
const MOST_SIZES = 200;

/** Sizes are the same to a hundredth of a millimetre. */
const sizeKey = (diameter: number): number => Math.round(diameter * 100);

export function isHoleFor({ standard, diameter }: Pick<Pin, "standard" | "diameter">, hole: number): boolean {
  if (diameter === undefined) return false;
  const usual = diameter * (standard === INCH_PIN_STANDARD ? SMALLEST_INCH_HOLE : SMALLEST_HOLE);
  // For a small pin the undersize drill that a fix suggests lies below the usual share.
  return hole >= Math.min(usual, smallestSuggestedDrill(diameter)) && hole <= diameter * LARGEST_HOLE;
}

export const taperOfPin = ({ joint, standard }: Pin): number => taperOf({ ...joint.values, "pin.standard": standard });

export class Register {
  readonly pins: Pin[] = [];
  readonly sizeless = new Set<Pin>();
  /** The drawing also has cylindrical pins, or pins of unknown shape. */
  hasOtherPins = false;
  private readonly otherPositions = new Set<string>();
  private readonly otherSizes = new Set<number>();
  private readonly byPosition = new Map<string, Pin[]>();
  private readonly byLetter = new Map<string | undefined, readonly Pin[]>();
  private readonly bySize = new Map<number, Pin[]>();
  private readonly byJoint = new Map<Joint | undefined, Pin>();

  add(joint: Joint<PinFields>): Pin {
    const { "pin.standard": standard, "pin.diameter": diameter, "pin.length": length } = joint.values;
    const pin = { joint, standard, length };
    this.pins.push(pin);
    this.byJoint.set(joint, pin);
    this.sizeless.add(pin);
    this.setDiameter(pin, diameter);
    return pin;
  }

  addOther({ positions, diameter }: Mention): void {
    this.hasOtherPins = true;
    for (const position of positions) this.otherPositions.add(position);
    if (diameter !== undefined) this.otherSizes.add(sizeKey(diameter));
  }

  setDiameter(pin: Pin, diameter: number | undefined): void {
    if (diameter === undefined || !this.sizeless.delete(pin)) return;
    pin.diameter = diameter;
    addTo(this.bySize, sizeKey(diameter), pin);
  }

  setPosition(pin: Pin, position: string): void {
    if (!this.byPosition.get(position)?.includes(pin)) addTo(this.byPosition, position, pin);
    pin.joint.position ??= position;
  }

  setLetter(pins: readonly Pin[], letter: string): void {
    if (!this.byLetter.get(letter)?.length) this.byLetter.set(letter, pins);
  }

  hasOtherAt(position: string): boolean {
    return this.otherPositions.has(position);
  }

  hasOtherOfSize(diameter: number): boolean {
    return this.otherSizes.has(sizeKey(diameter));
  }

  ofJoint(joint: Joint | undefined): Pin[] {
    const pin = this.byJoint.get(joint);
    return pin ? [pin] : [];
  }

  ofSize(diameter: number): Pin[] {
    return this.bySize.get(sizeKey(diameter))?.slice(0, MOST_ALIKE) ?? [];
  }

  private ofHole(hole: number): Pin[] {
    const exact = this.ofSize(hole);
    if (exact.length > 0 || this.bySize.size > MOST_SIZES) return exact;
    return [...this.bySize.values()].flatMap((pins) =>
      pins[0] && isHoleFor(pins[0], hole) ? pins.slice(0, MOST_ALIKE) : [],
    );
  }

  /** The pins that a mention's holes are of the right size for, or are surely meant for. */
  drilledFor({ holes, isMisdrilled }: Mention): Pin[] {
    if (isMisdrilled) return this.pins.slice(0, MOST_ALIKE);
    return holes.flatMap(({ size }) => (size.nominal === undefined ? [] : this.ofHole(size.nominal)));
  }

  /** The pins that a mention cites by item number, or else by its hole's letter. */
  citedBy({ positions, letter }: Mention): readonly Pin[] {
    const numbered = positions.flatMap((position) => this.byPosition.get(position) ?? []);
    return numbered.length > 0 ? numbered : (this.byLetter.get(letter) ?? []);
  }

  designatedBy({ standard, diameter, length }: Mention): Pin[] {
    const alike = diameter === undefined ? [] : this.ofSize(diameter);
    const same = alike.filter((pin) => agree(pin.length, length) && agree(pin.standard, standard));
    // A declared joint and a recognised one of the same diameter are one joint.
    return same.length > 0 ? same : alike.filter((pin) => pin.joint.pointer && !pin.isListed).slice(0, 1);
  }
}

/** A mention that cites an item number does not mean a pin that has another. */
export const canHaveItsNumber = (mention: Mention, pin: Pin): boolean =>
  mention.positions.length === 0 || pin.joint.position === undefined;
