import { describe, expect, test } from "vitest";
import { checked, findingOf, flags, SOUND_JOINT } from "../support/drawings.js";
import { fixed, fixedTexts } from "../support/fixing.js";

const PIN = "Taper pin 10x50 ISO 2339";
const GOST_PIN = "Штифт 10х70 ГОСТ 9465-79";
const DRILLED = "Drill Ø10H9 for taper pins.";
const PRESSED = "Install taper pins with an interference of 0.012 mm.";

describe("only a whole value of certain meaning is replaced", () => {
  test.each([
    ["a radial interference", "Taper pins: radial interference 0.012 mm."],
    ["an axial interference", "Press the taper pins in with an axial interference of 1.2 mm."],
    ["a bound", "Taper pins: interference not more than 0.024 mm."],
    ["a bound after the figure", "Taper pins: interference 0.024 min."],
    ["a range from one figure to another", "Taper pins: interference from 0.02 to 0.024 mm."],
    ["a range in words", "Taper pins: interference between 20 and 24 µm."],
  ])("%s is flagged and stays", async (_, note) => {
    const annotations = [PIN, DRILLED, note];
    expect(flags(await checked({ annotations }))).toEqual(["taper-pin/interference-out-of-range"]);
    expect(await fixedTexts(annotations)).toEqual(annotations);
  });

  test("a note that serves two pins stays, unless both ask for the same figure", async () => {
    const notes = ["Install all taper pins with an interference of 0.018 mm.", "Ream all taper pin holes, Ra 1.6."];
    const texts = await fixedTexts(["Taper pin 3x20 ISO 2339", "Taper pin 16x80 ISO 2339", ...notes]);
    expect(texts.slice(2, 4)).toEqual([notes[0], "Ream all taper pin holes, Ra 3.2."]);
  });

  test("a general note stays, though the hole refers to it", async () => {
    const annotations = [PIN, DRILLED, PRESSED, "Pin holes: finish per note 2", "2. All machined surfaces Ra 1.6"];
    expect(flags(await checked({ annotations }))).toEqual(["taper-pin/roughness-too-fine"]);
    expect(await fixedTexts(annotations)).toEqual(annotations);
  });

  test("beside an inch pin on a metric drawing, no note is written or changed", async () => {
    const annotations = ["#4 X 1.50 TAPER PIN", "PIN INTERFERENCE .0005"];
    expect(flags(await checked({ drawing: { units: "mm" }, annotations }))).not.toEqual([]);
    expect(await fixedTexts(annotations, "mm")).toEqual(annotations);
  });

  test.each([
    ["a lost minus or a swap", "14 0^+0.043"],
    ["a wrong class or wrong deviations", "Ø25 H7 (+0.033/0)"],
    ["either order of two shaft classes", "Ø40 k6/h7"],
    ["a roughness between two standard ones", "Ra 1.4"],
    ["half of a dual dimension", "Ø25 H7 (+0.025) [.9843]"],
  ])("%s is the designer's choice", async (_, text) => {
    expect((await checked({ annotations: [text] })).findings).toHaveLength(1);
    expect(await fixedTexts([text])).toEqual([text]);
  });

  test("so is the wrong one among a cone's diameters and length, and all that rests on them", async () => {
    const shaft = { largeDiameter: 31.3, smallDiameter: 29, length: 65 };
    const cone = {
      type: "cone-fit",
      taper: "1:50",
      interference: 0.035,
      length: 50,
      shaft,
      hub: { smallDiameter: 30 },
    };
    expect(findingOf(await checked({ joints: [cone] }), "inconsistent-geometry").fix.value).toBe("30");
    expect((await fixed({ joints: [cone] })).applied).toEqual([]);
  });

  test.each([
    ["50 H9 (+0.62)", "50 H9(+0.062/0)"],
    ["Ø83 h7 (0/-0,04)", "Ø83 h7(0/-0,035)"],
    ["4×Ø40 h6/H7", "4×Ø40 H7/h6"],
    ["√Ra 6.4 max", "√Ra 6.3 max"],
  ])("%s becomes %s", async (text, mended) => {
    expect(await fixedTexts([text])).toEqual([mended]);
  });

  test("a figure in microns is replaced with its unit", async () => {
    const texts = await fixedTexts([GOST_PIN, "Штифти встановити з натягом 50 мкм."]);
    expect(texts[1]).toBe("Штифти встановити з натягом 0,015 мм.");
  });
});

describe("the drilled hole", () => {
  // With d = 10 and N = 0.012 the limit is 10.078. IT10 to IT14 are 0.058, 0.09, 0.15, 0.22 and 0.36.
  test.each([
    ["Ø9.5", "Ø9.5H14"],
    ["Ø9.9 ±0.3", "Ø9.9H12"],
    ["Ø9.8…10.2", "Ø9.8H13"],
    ["Ø10.2", "Ø10H10"],
    ["Ø8.5", "Ø10H10"],
    ["2 holes Ø10", "2 holes Ø10H10"],
  ])("%s becomes %s", async (preDrill, mended) => {
    const { data } = await fixed({ joints: [{ ...SOUND_JOINT, interference: 0.012, hole: { preDrill } }] });
    expect(data.joints[0].hole.preDrill).toBe(mended);
  });

  test("keeps a fractional drill, in inches", async () => {
    // d = 0.409 − 3/48 = 0.3465 in, so the limit is 0.3490 in, and IT11 (0.09 mm) fits above 11/32.
    const texts = await fixedTexts(["#7 X 3 TAPER PIN", "DRILL 11/32 THRU, REAM FOR TAPER PIN"], "in");
    expect(texts[1]).toBe("DRILL Ø0.34375 +0.00354/0 THRU, REAM FOR TAPER PIN");
  });

  test("of an inch pin is suggested at its small end, and not at all without its length", async () => {
    const suggested = async (pin) => {
      const file = await checked({ drawing: { units: "in" }, joints: [{ type: "taper-pin", pin }] });
      return findingOf(file, "predrill-tolerance-missing").fix.value;
    };
    expect(await suggested("#4 X 1.5 TAPER PIN")).toMatch(/^Ø0\.2187 /);
    expect(await suggested("#4 TAPER PIN")).toBeUndefined();
  });
});

describe("a note is added in the drawing's language, whatever the report's", () => {
  test.each([
    [[PIN, DRILLED], "Install taper pins 10×50 with an interference of 0.015 mm."],
    [[GOST_PIN, "Отвори під штифти свердлити Ø10H9."], "Штифти конічні 10×70 встановити з натягом 0,015 мм."],
    [[GOST_PIN, "Отверстия под штифты сверлить Ø10H9."], "Штифты конические 10×70 установить с натягом 0,015 мм."],
    [[`${GOST_PIN}, отв. Ø10H9`, "Размеры для справок."], "Штифты конические 10×70 установить с натягом 0,015 мм."],
    [["Kegelstift 10x50 ISO 2339", "Stiftbohrung Ø10H9"], "Kegelstifte 10×50 mit einem Übermaß von 0,015 mm einbauen."],
    [["圆锥销 10×50 GB/T 117", "销孔钻 Ø10H9"], "圆锥销 10×50 装配过盈量 0.015 mm。"],
    [["圓錐銷 10×50 GB/T 117", "銷孔鑽 Ø10H9"], "圓錐銷 10×50 裝配過盈量 0.015 mm。"],
  ])("%j", async (annotations, note) => {
    for (const lang of ["en", "uk"]) expect((await fixed({ annotations }, lang)).data.annotations).toContain(note);
  });

  test.each([
    GOST_PIN,
    "Штифт конический 10х70 ГОСТ 9465-79",
    "Kegelstift 10x50 ISO 2339",
    "圆锥销 10×50 GB/T 117",
    PIN,
  ])("and is tied to %s by its item number", async (text) => {
    const { data } = await fixed({ annotations: [{ kind: "item", position: 7, text }] });
    expect(data.annotations.slice(1)).toEqual([expect.stringMatching(/ 7\b/), expect.stringMatching(/ 7\b/)]);
    expect(flags(await checked(data))).toEqual([]);
  });
});

describe("an asterisk is explained once", () => {
  const withFootnotes = async (...footnotes) => {
    const sound = [GOST_PIN, "Штифти встановити з натягом 0,012 мм.", "Отвори під штифти свердлити Ø10H9."];
    return (await fixedTexts([...sound, "Виліт штифта 22,5±2", ...footnotes])).slice(sound.length);
  };

  test.each([
    [[], "22,5*", ["* Розмір для довідок."]],
    [["1. *Розміри для довідок."], "22,5*", []],
    [["Розміри, позначені **, є довідковими."], "22,5**", []],
    [["2 * Обробити за спряженою деталлю."], "22,5**", ["** Розмір для довідок."]],
  ])("beside %j", async (footnotes, callout, added) => {
    expect(await withFootnotes(...footnotes)).toEqual([`Виліт штифта ${callout}`, ...footnotes, ...added]);
  });

  test("and brackets need no note", async () => {
    const texts = await fixedTexts([PIN, DRILLED, PRESSED, "Pin protrusion 3 ±0.5"]);
    expect(texts.slice(3)).toEqual(["Pin protrusion (3)"]);
  });
});

test("several members of a group that the file lacks go into one group", async () => {
  const cone = { type: "cone-fit", taper: "1:50", interference: 0.035, length: 50, span: 65 };
  const { data } = await fixed({ joints: [{ ...cone, shaft: { largeDiameter: 31.3 }, hub: { smallDiameter: 30 } }] });
  expect(flags(await checked(data))).toEqual([]);
});
