// Seeded inputs for the benchmark.
import { mkdirSync, writeFileSync } from "node:fs";
import { dimension, dxf, line, mtext, text } from "../scripts/samples/dxf.js";
import { plantDxf } from "../scripts/samples/plant-drawing.js";
import { seeded } from "../test/support/random.js";
import { toXml } from "../test/support/xml.js";

const FAULTY_SHARE = 0.02;
// Diameter, shortest length, nominal protrusion, interference and pre-drill class.
const PINS = [
  [8, 55, 20.75, 0.015, "H9"],
  [10, 65, 22.5, 0.015, "H10"],
  [12, 85, 25.25, 0.018, "H10"],
  [16, 100, 33, 0.018, "H11"],
  [20, 120, 33, 0.021, "H11"],
  [25, 140, 37.5, 0.021, "H11"],
];

function taperPin(random, isFaulty) {
  const [diameter, shortest, protrusion, most, zone] = random.pick(PINS);
  const length = shortest + 5 * random.below(5);
  const fault = isFaulty ? random.below(4) : -1;
  return {
    type: "taper-pin",
    pin: random.below(3)
      ? { standard: "GOST 9465-79", diameter, length, accuracyClass: random.pick(["A", "B"]) }
      : `Pin ${diameter}x${length} ISO 8737`,
    hole: {
      kind: "blind",
      roughness: fault === 0 ? "Ra 1.6" : random.pick(["Ra 3.2", "Ra 6,3", "Rz 20"]),
      preDrill: `Ø${diameter}${fault === 1 ? "" : zone}`,
    },
    protrusion: fault === 2 ? `${protrusion} ±2` : `${protrusion}*`,
    interference: fault === 3 ? undefined : (most * 1000 - random.below(8)) / 1000,
    extractionNut: false,
  };
}

function coneFit(random, isFaulty) {
  const small = 20 + random.below(80);
  return {
    type: "cone-fit",
    taper: "1:50",
    interference: `${35 + random.below(30)} µm`,
    length: 50 - random.below(10),
    shaft: { largeDiameter: `${small + 1}.3 +0.030/0`, angle: `0°34'23" +2'/0` },
    hub: {
      smallDiameter: `${small} +0.010/-0.0${45 + random.below(10)}`,
      angle: `0°34'23" ${isFaulty ? "±6'" : `+2'27"/-27"`}`,
    },
  };
}

function ropeClamp(random, isFaulty) {
  const diameter = random.pick([8, 10, 12, 14, 16, 20]);
  return {
    type: "rope-clamp",
    fit: `Ø${diameter} ${isFaulty ? "H7/h6" : random.pick(["C10/h9", "B10/h9"])}`,
    leverArm: diameter + random.below(diameter),
    pin: { allowableStress: 400 },
    bushing: { outerDiameter: 2 * diameter + random.below(5) },
    rope: { diameter: diameter / 2, tension: 15 * diameter ** 2 + random.below(800) },
  };
}

export function writeDrawings(folder, count, format) {
  const random = seeded(1);
  mkdirSync(folder, { recursive: true });
  for (let index = 0; index < count; index++) {
    const joints = Array.from({ length: 10 }, (_, place) => ({
      id: `J${place + 1}`,
      ...random.pick([taperPin, taperPin, taperPin, coneFit, ropeClamp])(random, random.next() < FAULTY_SHARE),
    }));
    const file = { drawing: { number: `CP-${index}.00.000`, title: "Pump casing", units: "mm" }, joints };
    writeFileSync(
      `${folder}/drawing-${index}.${format}`,
      format === "xml" ? toXml(file) : JSON.stringify(file, undefined, 2),
    );
  }
}

/** The plant's drawing among geometry, with a text or a dimension for every 12 lines, about as the real gearbox drawing has. */
export function writeLargeDxf(path, megabytes) {
  const random = seeded(2);
  const at = () => 1000 + random.next() * 20_000;
  const plant = plantDxf(false);
  const group = () => [
    ...Array.from({ length: 12 }, () => line(at(), at(), at(), at())),
    random.pick([
      () => text(at(), at(), `Ra ${random.pick(["1.6", "3.2", "6.3"])}`),
      () => mtext(at(), at(), `Section ${random.below(900)}\\Pscale 1:2`),
      () => dimension(11, at(), 21, at(), 70, 0, 1, "%%c<>H7", 42, 30 + random.below(400)),
    ])(),
  ];
  const groups = Math.ceil(
    (megabytes * 2 ** 20 * 100) / dxf({ entities: Array.from({ length: 100 }, group).flat() }).length,
  );
  writeFileSync(
    path,
    dxf({ ...plant, entities: [...plant.entities, ...Array.from({ length: groups }, group).flat()] }),
  );
}
