// Drawings are put together from wordings in every language and both units, fixed, and read again.
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRoughness } from "../../src/callouts/roughness.js";
import { parseSize } from "../../src/callouts/size.js";
import { checked } from "../support/drawings.js";
import { extracted } from "../support/extracted.js";
import { fixed } from "../support/fixing.js";

/** `_` is the value's place. `script` matches every note that may be added. */
const LANGUAGES = {
  en: {
    pin: "Taper pin _ ISO 8737",
    interference: ["Install taper pins with an interference of _.", "PIN INTERFERENCE _", "Pin radial interference _"],
    preDrill: ["Drill _ for taper pins.", "2 HOLES _ FOR TAPER PINS, 45 DEEP"],
    roughness: ["Ream the pin holes at assembly, _.", "Taper pin holes: _ max"],
    protrusion: ["Pin protrusion _", "Taper pins to protrude _ above the flange."],
    script: /^(?:Install|Drill) /,
  },
  uk: {
    pin: "Штифт _ ГОСТ 9465-79",
    interference: ["Штифти встановити з натягом _.", "Натяг штифтів не більше _", "Осьовий натяг штифтів _"],
    preDrill: ["Отвори під штифти свердлити _.", "2 отв. _ під штифти"],
    roughness: ["Отвори під штифти розгорнути, _.", "Шорсткість отворів під штифти √_"],
    protrusion: ["Виліт штифта _", "Виступання штифтів _ над фланцем."],
    script: /і/,
  },
  ru: {
    pin: "Штифт конический _ ГОСТ 9465-79",
    interference: ["Штифты установить с натягом _.", "Радиальный натяг штифтов _"],
    preDrill: ["Отверстия под штифты сверлить _.", "2 отв. _ под штифты"],
    roughness: ["Отверстия под штифты развернуть в сборе, _."],
    protrusion: ["Вылет штифта _"],
    script: /ы|справок/,
  },
  de: {
    pin: "Kegelstift ISO 8737 - _",
    interference: ["Kegelstifte mit Übermaß _ einpressen.", "Übermaß der Stifte max. _"],
    preDrill: ["Stiftbohrungen _ vorbohren.", "2 Bohrungen _ für Kegelstifte"],
    roughness: ["Stiftbohrungen bei Montage reiben, _."],
    protrusion: ["Stiftüberstand _"],
    script: /Kegelstifte/,
  },
  zh: {
    pin: "圆锥销 _ GB/T 881",
    interference: ["圆锥销装配过盈量 _。", "圆锥销轴向过盈量 _"],
    preDrill: ["销孔钻 _", "2-_ 锥销孔"],
    roughness: ["销孔配铰，_。"],
    protrusion: ["圆锥销伸出 _"],
    script: /圆锥销/,
  },
};

const VALUES = {
  mm: {
    pin: ["10x70"],
    interference: ["0.012", "0.05 mm", "50 µm", "0…0.015", "0.75 mm", "0.001"],
    preDrill: ["Ø10", "Ø9.8", "Ø10H14", "Ø10 ±0.2", "Ø10H9", "Ø9.9-Ø10.3"],
    roughness: ["Ra 1.6", "Ra 3.2", "Ra 12.5", "Rz 6.3", "Ra 0.8…1.6"],
    protrusion: ["22.5±2", "22.5 +1/-2 mm", "30±2", "(22.5)"],
    others: ["Ø40 H7/k6", "120 ±0.2", "R1.5 +0.1/0", "Ra 1.6", "M10-6H", "Ø10.5"],
  },
  in: {
    pin: ["#7 X 3 TAPER PIN"],
    interference: [".0005", ".005", '.002"', "0.05 mm", ".030"],
    preDrill: ["Ø.344", "Ø11/32", "Ø.409", "Ø.346 ±.010", "Ø.346 +.001", "Ø8.7 mm"],
    roughness: ["32 µin", "Ra 63 µin", "Ra 125 µin"],
    protrusion: [".12 ±.01", "1/8 ±1/64"],
    others: ["1 1/2 ±1/64", "Ø.500 +.002/-.000", "Ø.9843 [25 H7]", "32 µin"],
  },
};

const TOPICS = ["interference", "preDrill", "roughness", "protrusion"];
const FIELDS = {
  interference: (joint) => joint.interference,
  "hole.preDrill": (joint) => joint.hole?.preDrill,
  "hole.roughness": (joint) => joint.hole?.roughness,
  protrusion: (joint) => joint.protrusion,
};

const oneOf = (list) => fc.constantFrom(...list);

function drawingsIn(language, units) {
  const [words, values] = [LANGUAGES[language], VALUES[units]];
  const hasComma = units === "mm" && ["uk", "ru", "de"].includes(language);
  const worded = (wording, value) => wording.replace("_", hasComma ? value.replaceAll(".", ",") : value);
  const notes = TOPICS.map((topic) =>
    fc.option(fc.tuple(oneOf(words[topic]), oneOf(values[topic])), { freq: 4 }).map((one) => one && worded(...one)),
  );
  const pin = units === "in" ? values.pin[0] : worded(words.pin, values.pin[0]);
  return fc.tuple(fc.tuple(...notes), fc.subarray(values.others)).map(([texts, others]) => ({
    drawing: { units },
    annotations: [pin, ...texts.filter(Boolean), ...others.map((text) => ({ kind: "dimension", text }))],
  }));
}

/** A value's figures, whatever its spelling. */
function meaningOf(field, text, units) {
  if (field === "hole.roughness") return parseRoughness(String(text), units).microns;
  const { nominal, printed, hole, reference } = parseSize(String(text), units, "amount");
  return [nominal, printed?.upper, printed?.lower, hole?.name, reference];
}

const read = (data) => extracted(JSON.stringify(data), "a.json");

async function expectSafeFix(data, language) {
  const { units } = data.drawing;
  const { data: mended, applied } = await fixed(data);
  const [before, after] = [await read(data), await read(mended)];
  const suggested = new Map(applied.map(({ fix }) => [fix.field, fix.value]));
  expect(after.joints).toHaveLength(1);
  expect(after.joints[0].pin).toEqual(before.joints[0].pin);
  for (const [field, valueIn] of Object.entries(FIELDS)) {
    const now = valueIn(after.joints[0]);
    if (!suggested.has(field)) expect(now, field).toEqual(valueIn(before.joints[0]));
    else expect(meaningOf(field, now, units), field).toEqual(meaningOf(field, suggested.get(field), units));
  }
  for (const [index, { text, kind }] of before.annotations.entries()) {
    const drawn = applied.find(
      (finding) => finding.drawn && text.includes(finding.drawn) && kind !== "dimension",
    )?.drawn;
    const [head, tail] = drawn ? text.split(drawn) : [text, ""];
    const now = after.annotations[index].text;
    if (/radial|радиальн|осьов|轴向/i.test(text) || !drawn) expect(now).toBe(text);
    else expect([now.slice(0, head.length), now.slice(now.length - tail.length)]).toEqual([head, tail]);
  }
  // An inch pin's English name may be all that a drawing says.
  if (units === "mm")
    for (const { text } of after.annotations.slice(before.annotations.length))
      expect(text).toMatch(LANGUAGES[language].script);
  const left = (await checked(mended)).findings.map(({ rule }) => rule);
  expect(applied.map(({ rule }) => rule).filter((rule) => left.includes(rule))).toEqual([]);
  return applied.length;
}

const RUNS = 25;

test.each(Object.keys(LANGUAGES).flatMap((language) => Object.keys(VALUES).map((units) => [language, units])))(
  "in %s and %s, a fixed value is the suggested one, and nothing else changes",
  async (language, units) => {
    let made = 0;
    const property = fc.asyncProperty(drawingsIn(language, units), async (data) => {
      made += await expectSafeFix(data, language);
    });
    await fc.assert(property, { seed: 286, numRuns: RUNS });
    expect(made).toBeGreaterThan(RUNS);
  },
);
