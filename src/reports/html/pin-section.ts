// A section through a pinned joint, in the proportions of its own pin.
import { clip } from "../../common/text.js";
import type { FigureData } from "./figure-data.js";
import type { Label } from "./labels.js";
import { html, type Markup } from "./markup.js";

const [AXIS, LEFT, RIGHT, LABEL_X, TOP, DEPTH] = [78, 4, 152, 184, 8, 190];

const hatch = (id: string, angle: number): Markup => html`
  <pattern id="${id}" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(${angle})">
    <path d="M3 0v6" stroke="#8b95a1" stroke-width=".7"/>
  </pattern>`;

/** Stands once in a report, for all its sections. */
export const HATCHES = html`
  <svg class="patterns" aria-hidden="true"><defs>${hatch("hatch-a", 45)}${hatch("hatch-b", -45)}</defs></svg>`;

const points = (...pairs: [number, number][]): string =>
  pairs.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

export function pinSection(data: FigureData): Markup | undefined {
  const diameter = data.number("diameter");
  if (!diameter) return undefined;
  const { family, holeKind } = data.joint.facts;
  const hasStub = family === "threaded-stub";
  const drawnProud = data.number("protrusion") ?? data.number("protrusionNominal") ?? (hasStub ? 2 * diameter : 0);
  const proud = Math.min(Math.max(drawnProud, 0), 4 * diameter);
  const sunk = Math.min(
    Math.max((data.number("pinLength") ?? 4 * diameter + proud) - proud, 2.5 * diameter),
    10 * diameter,
  );
  const runout = Math.min(data.number("runout") ?? diameter / 2, 2 * diameter);
  const scale = Math.min(DEPTH / (proud + sunk + runout + 0.8 * diameter), 44 / diameter);
  const small = (diameter * scale) / 2;
  const large = small + 0.045 * sunk * scale;
  const surface = TOP + Math.max(proud * scale, 14);
  const [head, tip] = [surface - proud * scale, surface + sunk * scale];
  const bottom = tip + runout * scale;
  const base = holeKind === "through" ? bottom : bottom + 1.6 * small;
  const parting = surface + 0.42 * (tip - surface);
  const radiusAt = (y: number) => large + ((small - large) * (y - surface)) / (tip - surface);
  const block = (top: number, low: number, pattern: string) =>
    html`<rect class="part" fill="url(#${pattern})" x="${LEFT}" y="${top}" width="${RIGHT - LEFT}" height="${low - top}"/>`;
  const cone = holeKind === "through" ? 0 : 0.6 * small;
  const hole = points(
    [AXIS - large, surface],
    [AXIS - small, tip],
    [AXIS - small, bottom],
    [AXIS, bottom + cone],
    [AXIS + small, bottom],
    [AXIS + small, tip],
    [AXIS + large, surface],
  );
  const top = hasStub ? surface : head;
  const body = points(
    [AXIS - radiusAt(top), top],
    [AXIS - small, tip],
    [AXIS + small, tip],
    [AXIS + radiusAt(top), top],
  );
  const thread = 0.78 * small;

  const requirement = (label: Label, field: string, rule: string, x: number, y: number, textY: number) => {
    const text = data.joint.stated[field];
    const tone = data.fails(rule) ? "flagged" : text ? "stated" : "absent";
    const value = `${tone === "flagged" ? "✕ " : ""}${clip(text ?? data.label("notStated"), 18)}`;
    return html`
      <g class="${tone}">
        <path class="leader" d="M${x} ${y}L${LABEL_X - 18} ${textY}h14"/><circle cx="${x}" cy="${y}" r="2.4"/>
        <text x="${LABEL_X}" y="${textY - 4}" class="small">${data.label(label)}</text>
        <text x="${LABEL_X}" y="${textY + 11}" class="strong">${value}</text>
      </g>`;
  };
  const [upper, lower] = [(surface + parting) / 2, (parting + tip) / 2];
  const height = Math.max(base + 8, 190);
  const centred = (className: string, y: number, half: number, depth: number) =>
    html`<rect class="${className}" x="${AXIS - half}" y="${y}" width="${2 * half}" height="${depth}"/>`;
  const threadEnd = surface - 4;
  const stub = html`
    ${centred("pin", head, small, surface - head)}
    <path class="thin" d="M${AXIS - thread} ${head}V${threadEnd}M${AXIS + thread} ${head}V${threadEnd}
      M${AXIS - small} ${threadEnd}h${2 * small}"/>`;
  const protrusion = html`
    <path class="thin" d="M${AXIS + small} ${head}H${RIGHT - 14}M${RIGHT - 20} ${head}V${surface}"/>
    ${requirement("protrusion", "protrusion", "protrusion", RIGHT - 20, (head + surface) / 2, 0.1 * height)}`;
  return html`
    <figure>
      <figcaption>${data.label("section")}</figcaption>
      <svg viewBox="0 0 320 ${height}" role="img" aria-label="${data.label("section")}">
        ${block(surface, parting, "hatch-a")}${block(parting, base, "hatch-b")}
        <polygon class="hole" points="${hole}"/><polygon class="pin" points="${body}"/>
        ${hasStub && stub}
        ${family === "internal-thread" && centred("hole", top, small / 2, 2.4 * small)}
        ${family === "split" && centred("hole", tip - 2.4 * small, 1.5, 2.4 * small)}
        <path class="axis" d="M${AXIS} ${head - 6}V${base + 6}"/>
        ${(hasStub || data.joint.stated.protrusion !== undefined) && protrusion}
        ${requirement("interference", "interference", "interference", AXIS + radiusAt(upper), upper, 0.36 * height)}
        ${requirement("reamed", "hole.roughness", "roughness", AXIS + radiusAt(lower), lower, 0.62 * height)}
        ${requirement("preDrill", "hole.preDrill", "predrill", AXIS + small, (tip + bottom) / 2, 0.88 * height)}
      </svg>
    </figure>`;
}
