// A section through a pinned joint, in the proportions of its own pin.
import { clip } from "../../common/text.js";
import type { FigureData } from "./figure-data.js";
import type { Label } from "./labels.js";
import { html, type Markup } from "./markup.js";

const [AXIS, LEFT, RIGHT, LABEL_X, TOP, DEPTH] = [78, 4, 152, 184, 8, 190];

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
  const block = (top: number, low: number, hatch: string) =>
    html`<rect class="part" fill="url(#${hatch})" x="${LEFT}" y="${top}" width="${RIGHT - LEFT}" height="${low - top}"/>`;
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
    return html`<g class="${tone}"><path class="leader" d="M${x} ${y}L${LABEL_X - 18} ${textY}h14"/><circle cx="${x}" cy="${y}" r="2.4"/>
<text x="${LABEL_X}" y="${textY - 4}" class="small">${data.label(label)}</text><text x="${LABEL_X}" y="${textY + 11}" class="strong">${tone === "flagged" ? "✕ " : ""}${clip(text ?? data.label("notStated"), 18)}</text></g>`;
  };
  const [upper, lower] = [(surface + parting) / 2, (parting + tip) / 2];
  const showsProtrusion = hasStub || data.joint.stated.protrusion !== undefined;
  const height = Math.max(base + 8, 190);
  return html`<figure><figcaption>${data.label("section")}</figcaption><svg viewBox="0 0 320 ${height}" role="img" aria-label="${data.label("section")}">
${block(surface, parting, "hatch-a")}${block(parting, base, "hatch-b")}<polygon class="hole" points="${hole}"/><polygon class="pin" points="${body}"/>
${hasStub && html`<rect class="pin" x="${AXIS - small}" y="${head}" width="${2 * small}" height="${surface - head}"/><path class="thin" d="M${AXIS - thread} ${head}V${surface - 4}M${AXIS + thread} ${head}V${surface - 4}M${AXIS - small} ${surface - 4}h${2 * small}"/>`}
${family === "internal-thread" && html`<rect class="hole" x="${AXIS - small / 2}" y="${top}" width="${small}" height="${2.4 * small}"/>`}
${family === "split" && html`<rect class="hole" x="${AXIS - 1.5}" y="${tip - 2.4 * small}" width="3" height="${2.4 * small}"/>`}
<path class="axis" d="M${AXIS} ${head - 6}V${base + 6}"/>
${showsProtrusion && [html`<path class="thin" d="M${AXIS + small} ${head}H${RIGHT - 14}M${RIGHT - 20} ${head}V${surface}"/>`, requirement("protrusion", "protrusion", "protrusion", RIGHT - 20, (head + surface) / 2, 0.1 * height)]}
${requirement("interference", "interference", "interference", AXIS + radiusAt(upper), upper, 0.36 * height)}
${requirement("reamed", "hole.roughness", "roughness", AXIS + radiusAt(lower), lower, 0.62 * height)}
${requirement("preDrill", "hole.preDrill", "predrill", AXIS + small, (tip + bottom) / 2, 0.88 * height)}</svg></figure>`;
}
