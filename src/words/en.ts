import type { WordTable } from "./concepts.js";

export const en: WordTable = {
  pin: "pin, pins, dowel, dowels, pinned, pinning, taperpin*, taper-dowel*",
  tapered: "taper, tapered, conical, tpr, taperpin*",
  taperedHole: "",
  pinEnd: "end, ends, tip, tips, lead, lead-in, nose, point, chamfer*",
  otherPin: "cylindrical, parallel, straight, spring, roll, cotter, grooved, groove, clevis, slotted, coiled, core, " +
    "ejector, guide, hinge, crank, split",
  hole: "hole, holes, bore, bores, seat, seats, pinhole*",
  drill: "dr, drl, bored, drill*, pre-drill*, pilot, pre-bore*, before reaming, prior to reaming",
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
  driving: "drive, driven, tap, tapped, hammer*, further, past, beyond",
  radial: "radial*, per side",
  axial: "axial*, along the axis, endwise, lengthwise, longitudinal*",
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
    "piston*, rotor*, sprocket*, spigot*, plug*, oil, drain, vent, thread, threads, tap, tapped, chamfer*",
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
  elsewhere: "see, table, chart, calculation*, data sheet, datasheet, specification, instruction*, manual, tbd, as per, " +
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
  upperColumn: "upper, upper tol*, upper dev*, upper limit, usl, max, plus, plus tol*, tol plus",
  lowerColumn: "lower, lower tol*, lower dev*, lower limit, lsl, min, minus, minus tol*, tol minus",
  toleranceColumn: "tolerance, tol, fit, class",
  unitColumn: "unit, units, uom",
  remarkColumn: "remark*, note, notes, comment*",
  numberLabel: "dwg no, drawing no, drawing number, dwgno, drawingnumber, drg no, document number, number",
  titleLabel: "title, drawing title, drawing name",
  totalLabel: "total, sum",
  massLabel: "",
};
