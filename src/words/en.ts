import type { WordTable } from "./concepts.js";

export const en: WordTable = {
  pin: "pin, pins, dowel, dowels, pinned, pinning, taperpin*, taper-dowel*",
  tapered: "taper, tapered, conical, tpr, taperpin*",
  taperedHole: "",
  pinEnd: "end, ends, tip, tips, lead, lead-in, nose, point, chamfer*",
  otherPin:
    "cylindrical, parallel, straight, spring, roll, cotter, grooved, groove, clevis, slotted, coiled, core, " +
    "ejector, guide, hinge, crank, split",
  hole: "hole, holes, bore, bores, seat, seats, pinhole*",
  drill: "dr, drl, bored, drill*, twist drill*, pre-drill*, pilot, pre-bore*, before reaming, prior to reaming",
  ream: "rm, ream*",
  counterbore: "⌴, ⌵, counter-bore*, c'bore*, spot-face*, counter-sink*, countersunk, csk",
  blind: "blind, do not break through, do not break thru",
  through: "thru, through hole*, through all, through both, drill through, ream through",
  protrusion:
    "extend* above, height above, protru*, project, projects, projecting, projection, proud, stick* out, stand* out, stand-out",
  runout: "reamer run-out, reamer overrun, reamer over-travel",
  nut: "nut, nuts",
  removal: "extract*, remov*, withdraw*, pull*, dismantl*, disassembl*, jacking",
  takeOff: "remove",
  spares: "spare*, tool kit, toolkit, loose, not fitted, not installed, separately",
  contactCheck: "blue, bluing, blueing, contact check, contact area, contact pattern, check contact",
  permanent: "permanent*, not to be dismantled, not to be disassembled, never dismantled",
  renew: "new pin*, renew*, single use, do not re-use, not be re-used",
  limit: "max*, min, minimum, more than, less than, not exceed*, no more than, up to, at most, at least",

  interference:
    "intf, tight, n=, n =, interference, interf, oversize, interferences, negative clearance, negative allowance, " +
    "tightness",
  press:
    "press, pressed, pressing, press-fit*, shrink*, shrunk, drive fit, force fit, drive-up, push-up, pull-up, " +
    "draw-up, hydraulic fit*, hydraulic mount*, hydraulic assembl*, hydraulic taper fit, hydraulic* expan*, " +
    "hydraulically, oil injection, oil pressure, keyless, shrink-fit*, heat-fit*, force-fit*",
  heating: "heat the, heat to, heat up, heat hub, heat coupling, heated, heating, preheat*, warm*, hot",
  mounting: "fit, fitted, fitting, mount*, install*, slide, push*, seat it, assemble*",
  driving: "drive, driven, tap, tapped, hammer*, further, past, beyond",
  radial: "radial*, per side",
  axial:
    "axial*, along the axis, along its axis, along the pin axis, direction of the axis, direction of the pin axis, endwise, lengthwise, longitudinal*",
  diametral: "diametr*, on diameter, on the diameter, on dia",
  perLength:
    "per inch, per in, per mm, per millimet*, per cent, percent, per mille, of the diameter, of diameter, " +
    "of the shaft diameter, times",
  fineUnit: "thou, thous, mil, mils, tenths, thousandth*, hundredth*, micron*, mic",
  travel:
    "travel, drive-up, push-up, advance, advanced, pull-up, draw-up, drive up, driven up, pushed up, displacement, " +
    "draw of, draw to",
  fit: "fit, fits",

  taper: "taper, tapers, tapered, cone, cones, conical, tpf, tpr",
  coneNoun: "",
  toolTaper: "morse, npt, bspt, chamfer*, countersink*",
  straight: "cylindrical, straight, parallel",
  shaft: "shaft, shafts, journal*, spindle*, male, external cone, outer cone",
  hub:
    "hub, hubs, coupling*, impeller*, pulley*, wheel*, flywheel*, female, internal cone, inner cone, propeller*, " +
    "boss, sheave*",
  wheel: "",
  large: "large, larger, big, major",
  small: "small, smaller, minor",
  slope: "draft, slope, half-angle, semi-angle, per side",
  engagement: "engagement, engaged, contact length, fit length, length of fit",
  baseDistance: "base distance, basic distance, stand-off",
  inspect: "check*, inspect*, gauge*, gage*, verif*, measure*",
  angle: "angle, angles",

  rope: "rope*, cable*, wire-rope*",
  clamp: "clamp*, grip, grips, anchor*, clip, clips",
  finger: "pin, pins, finger*, stud, studs",
  axle: "axle, spindle, shank, bolt, rod",
  bushing: "bush, bushes, bushing*, sleeve*",
  outer: "outer, outside, od, o.d",
  face: "face, faces",
  surface: "surface, surfaces, wall, walls",
  tension: "tension, pull, load, force",
  leverArm: "lever arm, arm",

  otherPart:
    "gland*, slinger*, collar*, spacer*, tyre*, grease, lube, bearing*, gear*, pinion*, seal*, ring*, gasket*, key, keys, keyway*, bolt*, screw*, stud, studs, rivet*, " +
    "flange face*, joint face*, mating face*, split face*, sealing face*, end face*, face, faces, groove*, liner*, " +
    "piston*, rotor*, sprocket*, spigot*, plug*, oil, drain, vent, air hole*, thread, threads, tap, tapped, chamfer*",
  remainder: "other, others, remaining, elsewhere, rest, unless otherwise, all over",
  otherQuantity:
    "clearance*, gap, gaps, play, end float, backlash, allowance, stock, run-out, tir, flatness, perpendicular*, " +
    "squareness, concentric*, coaxial*, misalign*, offset, mismatch, below, flush, recess*, chamfer*, radius, " +
    "radii, edge, edges, burr*, shim*, feeler, coat*, plating, thick*, spacing, pitch, apart, centres, centers, " +
    "parallelism, true position, positional, alignment within",
  notLength:
    "mpa, bar, psi, ksi, nm, n·m, n.m, ft-lb*, lb-ft, in-lb*, kg, g, rpm, hrc, hb, hv, h, hr, hours, minutes, sec, " +
    "times, turns, blows, l, ml, kw, v, m, ft",

  and: "and",
  sequel: "then, but, whereas",
  subordinate: "before, after, while, prior to, once",
  within: "in, into, through, thru, with, on, onto, to, from, of, near, beside, next to, above, between, at, across",
  purpose: "for, to suit, to take, to accept, to receive",
  negation: "no, not, never, without, instead of, do not use",
  cancelled: "not allowed, not permitted, not be used, not required, deleted, omitted, superseded",
  elsewhere:
    "see, table, chart, calculation*, data sheet, datasheet, specification, instruction*, manual, tbd, as per, " +
    "according to, in accordance, graph, curve, diagram",
  revision: "rev, revision, ecn, eco, ecr",
  all: "all, every, each, both sizes",
  these: "these, those, their, its, them, said, same",
  filler:
    "to be, shall, should, must, required, ensure, provide, maintain, achieve, obtain, value, finished, finishing, " +
    "better, assembly, assembled, installation, installed, install, fitted, within, together, joint, joints",
  abbreviation: "pos, no, dia, approx, min, max",

  item: "item, items, pos, position, positions, find, part, it",
  itemLabel: "item, pos",
  sizeNumber: "size",
  pieces: "pcs, pc, pieces, places, plcs, pl, off",
  crossReference: "note, notes, table, sheet, fig, figure, para, clause, step, rev, zone, class, grade, type",
  noteWord: "note, notes, para, clause",
  scale: "scale",
  diameter: "diameter, diam, dia",
  depth: "↧, deep, depth, dp, long, lg",
  roughness: "roughness, finish, surface texture, finishes, rugosity",
  finishClass: "class",
  generalTolerance:
    "general tolerance*, unspecified tolerance*, untoleranced, tolerances unless, unless otherwise specified tolerance*",
  inInches: "in inches",
  inMillimetres: "in mm, in millimet*",

  positionColumn: "item, item no, item number, item ref, pos, pos no, position, find no, find, no, #, balloon",
  nameColumn: "feature, name, description, part name, title, item description, nomenclature, part, component",
  markColumn: "part number, part no, designation, drawing no, article*, p/n",
  quantityColumn: "qty, quantity, count, pcs, qty reqd, item qty, amount",
  standardColumn: "standard, norm, specification, spec",
  lengthColumn: "length, l",
  diameterColumn: "diameter, dia, d",
  sizeColumn: "size, dimensions",
  zoneColumn: "zone, reference location, location",
  characteristicColumn: "char no, char, char #, characteristic no, characteristic number, balloon no",
  requirementColumn: "requirement*, drawing requirement*, callout, dimension, characteristic",
  nominalColumn: "nominal, nominal size, nominal value, nom, target",
  upperColumn: "upper, upper tol*, upper dev*, upper limit, usl, max, plus, plus tol*, tol plus, es",
  lowerColumn: "lower, lower tol*, lower dev*, lower limit, lsl, min, minus, minus tol*, tol minus, ei",
  toleranceColumn: "tolerance, tol, fit, class",
  unitColumn: "unit, units, uom",
  remarkColumn: "remark*, note, notes, comment*",
  numberLabel:
    "dwg no, drawing no, drawing number, dwgno, drawingnumber, drg no, document number, number, dwg, dwg number, dwg #, drawing #, drw no, doc no, document no, identification number, id no",
  titleLabel: "title, drawing title, drawing name, part name, description, title/name",
  totalLabel: "total, sum",
  massLabel: "weight, mass",
  partNumberLabel: "part no, part number, part #, p/n",
  revisionLabel: "rev, revision, issue, edition",
  materialLabel: "material, matl",
  scaleLabel: "scale",
  stageLabel: "",
  blockLabel:
    "drawn, drawn by, checked, checked by, chk'd, approved, approved by, appv'd, eng appr, mfg appr, mfg, q.a, qa, date, signature, sheet, sheet of, size, finish, created by, designed by, document type, document status, date of issue, dept, technical reference, legal owner, name, standard, state, changes",
  organisation: "university, college, institute, inc, ltd, llc, corp, corporation, company",
  documentKind: "",
  classHeading: "fit, fits, class, iso, tol*, grade, hole, shaft, bore",
  toleranceHeading: "*tol*",
  bookkeepingColumn:
    "date, status, owner, author, line, row, rev, revision, sheet, plan, drawing, project, unit no, material, cost",
  microns: "µm, um, micron*",
  centimetres: "cm",
  otherUnit: "in, µin, uin, n, kn, mpa, n/mm², n/mm2, mm², mm2, °, deg, degrees",
  assemblyDrawing: "assembly drawing, assembly, subassembly, assy, general arrangement, exploded view, layout",
  assemblyLabel:
    "assembly, assy, assembly no, assy no, assembly number, drawing, dwg, part no, part number, p/n, document no, doc no",
  // The stem is also Polish, French, Spanish, Romanian and Czech.
  anyTolerance: "*toler*, toller*, tol, tols",
  unstated:
    "unless, uos, unspecified, unstated, not specified, not stated, not indicated, except as noted, general, gen, default, all dim*, all sizes, all other",
  freeSize: "without toler*, with no toler*, non-toleranced, open dim*, open toler*",
  anySize: "linear, decimal*, dimension*, dims, sizes, length*, machining",
  toleranceGrade: "fine, medium, coarse",
  geometricTolerance: "geometric*, form and position",
  assemblyCode: "asm, assy, ga",
  assemblyPrefix: "asm, assy, ga",
  productHeading: "parts list, bill of materials, assembly drawing",
  templateText:
    "title, drawing title, name, part name, drawing name, description, number, part number, part no, drawing number, drawing no, dwg.no, untitled, tbd, part, drawing",
  prompt: "enter, insert, type, your, here",
  counted: "holes, places, plcs, pl, pcs, off",
  flatPart: "washer*, gasket*, shim*, o-ring*, spacer*",
  standardPart: "part",
  accuracyClass: "accuracy class, class",
  materialName: "steel, stainless, cast iron, bronze, brass, aluminium, aluminum, aisi",
  roughnessBlock: "*rough*, *surf*, *finish*",
  forReference: "ref, reference, for information, for info, auxiliary",
  figureQualifier:
    "max, min, maximum, minimum, from, at least, at most, up to, approx, about, less than, more than, greater than, exceed*, over, under, or better, or finer, or less, or more",
  dimensions: "dimension*, dim, dims, dimn*, size, sizes, unit, units, measurements, drawn",
  millimetres: "mm, millimet*, metric",
  inches: "inch, inches, imperial",
  someDimensions: "bracket*, parenthes*, dual, secondary, alternate, thread*, pipe*, reference, ref, table",
  documentSuffix: "assy, asm, assembly, bom, pl, parts list, sb, sp, ck",
};
