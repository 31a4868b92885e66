// The drawing's pins, and which of them a mention means.

import { addTo } from "../../common/collections.js";
import { denoise, plainNumber } from "../../common/numbers.js";
import { INCH_PIN_STANDARD, METRIC_PIN_DIAMETERS } from "../../standards/pins.js";
import type { Joint } from "../../subjects/joint.js";
import type { PinFields } from "../../subjects/taper-pin/fields.js";
import { smallestSuggestedDrill } from "../../subjects/taper-pin/suggestions.js";
import { taperPin } from "../../subjects/taper-pin/type.js";
import { type Evidence, Tie } from "../evidence.js";
import type { Mention } from "./mentions.js";
import { orderOffers } from "./order.js";

export interface Pin {
  joint: Joint<PinFields>;
  standard?: string;
  diameter?: number;
  length?: number;
  quantity?: number;
  /** A designation on the drawing has been matched to it. */
  isListed?: boolean;
}

/** The pins that a mention means. Unless `isCertain`, it may mean any of them, or none. */
export interface Target {
  pins: readonly Pin[];
  isCertain: boolean;
}

const NOBODY: Target = { pins: [], isCertain: true };
// Beyond this many pins of one size, a value is ambiguous whichever they are.
const MOST_ALIKE = 40;

const sizeKey = (diameter: number): number => Math.round(diameter * 100);
const agree = <T>(a: T | undefined, b: T | undefined): boolean => a === undefined || b === undefined || a === b;

/** A pre-drilled hole is the pin's size or somewhat under it. An inch pin is named by its large end, so further under. */
export function isHoleFor(pin: Pick<Pin, "standard" | "diameter">, hole: number): boolean {
  if (pin.diameter === undefined) return false;
  const usual = pin.diameter * (pin.standard === INCH_PIN_STANDARD ? 0.7 : 0.88);
  // For a small pin the undersize drill that a fix suggests lies below the usual share.
  return hole >= Math.min(usual, smallestSuggestedDrill(pin.diameter)) && hole <= pin.diameter * 1.08;
}

/** The pin that a hole is drilled for, when nothing else gives its size. */
const pinForHole = (hole: number): number =>
  METRIC_PIN_DIAMETERS.find((size) => hole >= size * 0.94 && hole <= size * 1.02) ?? hole;

export class Register {
  readonly pins: Pin[] = [];
  /** Cylindrical pins, and pins of unknown shape. */
  readonly otherPins: Mention[] = [];
  private readonly otherRows = new Map<string, Mention>();
  private readonly otherSizes = new Set<number>();
  private readonly byPosition = new Map<string, Pin[]>();
  private readonly byLetter = new Map<string | undefined, readonly Pin[]>();
  private readonly bySize = new Map<number, Pin[]>();
  private readonly byJoint = new Map<Joint, Pin>();
  private readonly sizeless = new Set<Pin>();

  constructor(private readonly evidence: Evidence) {
    for (const joint of evidence.ofType(taperPin)) {
      const { "pin.standard": standard, "pin.diameter": diameter, "pin.length": length } = joint.values;
      this.add({ joint, standard, diameter, length });
    }
  }

  private add(pin: Pin): Pin {
    this.pins.push(pin);
    this.byJoint.set(pin.joint, pin);
    if (pin.diameter === undefined) this.sizeless.add(pin);
    else addTo(this.bySize, sizeKey(pin.diameter), pin);
    return pin;
  }

  ofSize(diameter: number): Pin[] {
    return this.bySize.get(sizeKey(diameter))?.slice(0, MOST_ALIKE) ?? [];
  }

  hasOtherOfSize(diameter: number): boolean {
    return this.otherSizes.has(sizeKey(diameter));
  }

  ofJoint(joint: Joint | undefined): Pin | undefined {
    return joint && this.byJoint.get(joint);
  }

  private forHole(hole: number): Pin[] {
    const exact = this.ofSize(hole);
    if (exact.length > 0 || this.bySize.size > 5 * MOST_ALIKE) return exact;
    return [...this.bySize.values()].flatMap((pins) =>
      pins[0] && isHoleFor(pins[0], hole) ? pins.slice(0, MOST_ALIKE) : [],
    );
  }

  private identify(pin: Pin, mention: Mention): void {
    const { statement } = mention.subjects;
    const { joint } = pin;
    if (pin.diameter === undefined && mention.diameter !== undefined) {
      this.sizeless.delete(pin);
      addTo(this.bySize, sizeKey(mention.diameter), pin);
    }
    for (const key of ["standard", "diameter", "length"] as const) {
      const value = mention[key];
      if (value === undefined || !agree(pin[key], value)) continue;
      Object.assign(pin, { [key]: value });
      const text =
        typeof value === "string" ? value : `${plainNumber(denoise(value))}${statement.units === "in" ? " mm" : ""}`;
      this.evidence.offer(joint, {
        field: `pin.${key}`,
        text,
        statement,
        fragment: mention.fragment,
        tie: Tie.byWords,
      });
    }
    for (const offer of orderOffers(mention)) this.evidence.offer(joint, offer);
    pin.isListed ||= mention.length !== undefined;
    pin.quantity ??= statement.annotation.quantity;
    for (const position of mention.positions.length === 1 ? mention.positions : []) {
      if (!this.byPosition.get(position)?.includes(pin)) addTo(this.byPosition, position, pin);
      joint.position ??= position;
    }
    joint.restOn(statement.annotation);
    this.evidence.alias(statement, joint);
  }

  private atPositions({ positions, letter }: Mention): readonly Pin[] {
    const numbered = positions.flatMap((position) => this.byPosition.get(position) ?? []);
    return numbered.length > 0 ? numbered : (this.byLetter.get(letter) ?? []);
  }

  private designated(mention: Mention): Pin[] {
    if (mention.diameter === undefined) return [];
    const alike = this.ofSize(mention.diameter);
    const same = alike.filter((pin) => agree(pin.length, mention.length) && agree(pin.standard, mention.standard));
    // A declared joint and a recognised one of the same diameter are one joint.
    return same.length > 0 ? same : alike.filter((pin) => pin.joint.pointer && !pin.isListed).slice(0, 1);
  }

  private enrol(mention: Mention): void {
    const { statement } = mention.subjects;
    const tied = this.ofJoint(this.evidence.tiedTo(statement));
    const hole = mention.holes.find((token) => token.size.nominal)?.size.nominal;
    const isFree = (pin: Pin) =>
      mention.positions.length === 0 || pin.joint.position === undefined || statement.annotation.kind === "item";
    const candidates = [
      tied ? [tied] : [],
      this.atPositions(mention),
      this.designated(mention),
      mention.diameter === undefined
        ? mention.holes.flatMap(({ size }) => this.forHole(size.nominal ?? 0)).filter(isFree)
        : [],
    ];
    let pins = candidates.find((found) => found.length > 0);
    const saysWhich = mention.diameter !== undefined || hole !== undefined;
    if (!pins && !saysWhich && statement.annotation.kind !== "item") {
      const free = this.pins.slice(0, MOST_ALIKE).filter((pin) => isFree(pin) && agree(pin.standard, mention.standard));
      if (free.length > 1) return;
      if (free.length === 1) pins = free;
    }
    const unsized = [...this.sizeless]
      .slice(0, MOST_ALIKE)
      .filter((pin) => pin.joint.position === undefined || mention.positions.length === 0);
    pins ??=
      unsized.length === 1 || (unsized.length > 0 && !saysWhich)
        ? unsized.slice(0, 1)
        : [this.add({ joint: this.evidence.create(taperPin, statement) })];
    if (pins.length >= MOST_ALIKE || (pins.length > 1 && mention.diameter === undefined)) return;
    for (const pin of pins)
      this.identify(pin, {
        ...mention,
        diameter: mention.diameter ?? (pin.diameter === undefined && hole ? pinForHole(hole) : undefined),
      });
  }

  /** Finds the pins that the mentions name. The fullest designations come first, so that the rest can join them. */
  enrolAll(mentions: readonly Mention[]): void {
    const isRow = (mention: Mention) => mention.subjects.statement.annotation.kind === "item";
    const rows = new Map(mentions.filter(isRow).map((mention) => [mention.positions[0], mention]));
    for (const mention of mentions) {
      // A row that says only "Pin 10×40" is a taper pin's if a note calls that item one.
      const row =
        mention.shape === "taper" && mention.positions.length === 1 ? rows.get(mention.positions[0]) : undefined;
      if (row) row.shape ??= "taper";
      if (row?.shape === "other") mention.shape = "other";
    }
    const matchesDeclared = (mention: Mention) =>
      this.ofSize(mention.diameter ?? 0).some((pin) => pin.length !== undefined && pin.length === mention.length);
    const rank = (mention: Mention) =>
      mention.length !== undefined
        ? matchesDeclared(mention)
          ? 0
          : 1
        : mention.diameter !== undefined
          ? 2
          : isRow(mention)
            ? 3
            : mention.holes.length > 0
              ? 4
              : 5;
    const ranked = mentions.filter((one) => one.shape === "taper").map((mention) => ({ mention, rank: rank(mention) }));
    for (const { mention } of ranked.sort((a, b) => a.rank - b.rank)) this.enrol(mention);
    for (const mention of mentions) {
      if (mention.shape === "taper" || !(mention.shape === "other" || isRow(mention) || this.isUnknownSize(mention)))
        continue;
      const same = mention.shape ? [] : this.designated(mention).filter((pin) => pin.joint.position === undefined);
      for (const pin of same) this.identify(pin, mention);
      if (same.length > 0) continue;
      this.otherPins.push(mention);
      for (const position of mention.positions) this.otherRows.set(position, mention);
      if (mention.diameter !== undefined) this.otherSizes.add(sizeKey(mention.diameter));
    }
    for (const mention of mentions.filter(({ letter }) => letter)) {
      const { pins, isCertain } = this.targetOf(mention);
      if (isCertain && !this.byLetter.get(mention.letter)?.length) this.byLetter.set(mention.letter, pins);
    }
  }

  private isUnknownSize(mention: Mention): boolean {
    return mention.diameter !== undefined && this.designated(mention).length + this.atPositions(mention).length === 0;
  }

  targetOf(mention: Mention): Target {
    const { statement } = mention.subjects;
    const tiedJoint = this.evidence.tiedTo(statement);
    if (tiedJoint) return { pins: [this.ofJoint(tiedJoint)].filter((pin) => pin !== undefined), isCertain: true };
    if (mention.shape === "other") return NOBODY;
    const numbered = this.atPositions(mention);
    if (numbered.length > 0) return { pins: numbered, isCertain: true };
    if (mention.positions.some((position) => this.otherRows.has(position))) return NOBODY;
    const isFree = (pin: Pin) => mention.positions.length === 0 || pin.joint.position === undefined;
    const isTaper = mention.shape === "taper";
    const holes = mention.holes.flatMap(({ size }) => size.nominal ?? []);
    const sized = (
      mention.diameter === undefined ? holes.flatMap((hole) => this.forHole(hole)) : this.designated(mention)
    ).filter(isFree);
    if (sized.length >= MOST_ALIKE) return { pins: this.pins, isCertain: false };
    if (sized.length > 0) {
      const isOneDesign = sized.every((pin) => pin.length === sized[0]?.length && pin.diameter === sized[0]?.diameter);
      const hasRival = !isTaper && mention.length === undefined && this.hasOtherOfSize(sized[0]?.diameter ?? 0);
      return { pins: [...new Set(sized)], isCertain: !hasRival && (isOneDesign || statement.whole.has("all")) };
    }
    if (mention.diameter !== undefined || holes.some((hole) => this.hasOtherOfSize(hole))) return NOBODY;
    const pins =
      mention.positions.length === 0 && !mention.standard
        ? this.pins
        : this.pins.filter((pin) => isFree(pin) && agree(pin.standard, mention.standard));
    const isEvery = mention.clauses.some((clause) =>
      clause.words("pin").some((pin) => statement.wordBefore(pin, "all", 3)),
    );
    return {
      pins,
      isCertain: isEvery || (pins.length === 1 && holes.length === 0 && (isTaper || this.otherPins.length === 0)),
    };
  }
}
