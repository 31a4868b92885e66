import { InputError } from "../../common/errors.js";
import { MM_PER_INCH, type Units } from "../../common/numbers.js";
import { clip, t } from "../../common/text.js";
import type { XmlDocument } from "../xml/document.js";
import { attribute, child, childText, descendants, type XmlElement } from "../xml/parse.js";

const METRES = new Map(
  Object.entries({
    meter: 1,
    m: 1,
    cm: 1e-2,
    centimeter: 1e-2,
    mm: 1e-3,
    millimeter: 1e-3,
    micrometer: 1e-6,
    micron: 1e-6,
    um: 1e-6,
    inch: 0.0254,
    in: 0.0254,
    microinch: 2.54e-8,
  }),
);
const RADIANS = new Map(Object.entries({ radian: 1, degree: Math.PI / 180 }));

/** Reads QIF's numbers in the units that the file, or the number's own attribute, names. */
export class QifUnits {
  private readonly factors = new Map([...METRES, ...RADIANS]);
  private readonly linear: string;
  private readonly angular: string;

  constructor(private readonly document: XmlDocument) {
    const units = child(document.root, "FileUnits");
    for (const unit of descendants(units, (name) => /(?:Linear|Angular)Unit$/.test(name))) {
      const factor = Number(childText(unit, "UnitConversion", "Factor"));
      if (factor > 0) this.factors.set(childText(unit, "UnitName")?.toLowerCase() ?? "", factor);
    }
    const primary = (kind: string) =>
      childText(units, "PrimaryUnits", `PMI${kind}`, "UnitName") ?? childText(units, "PrimaryUnits", kind, "UnitName");
    // Without FileUnits, QIF is in SI units.
    this.linear = primary("LinearUnit") ?? "meter";
    this.angular = primary("AngularUnit") ?? "radian";
  }

  get drawingUnits(): Units {
    return Math.abs((this.factors.get(this.linear.toLowerCase()) ?? 0) * 1000 - MM_PER_INCH) < 1e-6 ? "in" : "mm";
  }

  private inSi(element: XmlElement, unit: string): number {
    const value = element.text.trim()
      ? Number(element.text) * (this.factors.get(unit.toLowerCase()) ?? Number.NaN)
      : Number.NaN;
    if (Number.isFinite(value)) return value;
    const what = clip(`${element.text.trim()} ${unit}`);
    const cause = t(
      `<${element.name}> holds "${what}", which is no number in a known unit`,
      `<${element.name}> містить «${what}», а це не число у відомих одиницях`,
    );
    throw new InputError(cause, this.document.source.place(element.start));
  }

  millimetres(element: XmlElement | undefined): number | undefined {
    return element && this.inSi(element, attribute(element, "linearUnit") ?? this.linear) * 1000;
  }

  arcMinutes(element: XmlElement | undefined): number | undefined {
    return element && (this.inSi(element, attribute(element, "angularUnit") ?? this.angular) * 180 * 60) / Math.PI;
  }
}
