// What is drawn over a sheet: markers, tints, and the close-up of one text.
import type { Frame } from "../../common/spatial.js";
import { BALLOON_RADIUS, type Balloon } from "./balloons.js";
import { contextOf } from "./framing.js";
import type { Sheet, Spot } from "./gallery.js";
import { type Content, html, type Markup } from "./markup.js";

/** A finding, or a text that was not understood, at one of its places. */
export interface Marker extends Spot {
  /** The id of its entry in the list. */
  entry: string;
  tone: string;
  title: string;
  /** Findings are numbered. A marker without a number shows only while it is chosen. */
  number?: number;
}

/** Millimetres of paper that are left free between a text and its outline. */
const PADDING = 1.1;
const CLOSE_UP_ASPECT = 3;
/** No line of a close-up is thinner than its width over this. */
const CLOSE_UP_PIXELS = 600;

/** A sheet's units may be large, so its figures keep more digits than the report's own. */
export const figure = (value: number): string => String(Number(value.toPrecision(6)));

export function padded({ frame, sheet }: Spot): Frame {
  const padding = 2 * PADDING * sheet.millimetre;
  return { ...frame, width: frame.width + padding, height: frame.height + padding };
}

export function outline({ x, y, width, height, angle }: Frame, className: string): Markup {
  const turn = angle !== 0 && html` transform="rotate(${(angle * 180) / Math.PI} ${figure(x)} ${figure(y)})"`;
  return html`
    <rect class="${className}" x="${figure(x - width / 2)}" y="${figure(y - height / 2)}"
      width="${figure(width)}" height="${figure(height)}"${turn}/>`;
}

const balloonMarkup = ({ anchor, offset: { x, y } }: Balloon, number: number): Markup => html`
  <g transform="translate(${figure(anchor.x)} ${figure(anchor.y)})">
    <g class="balloon">
      <path d="M0 0L${x} ${y}"/><circle cx="${x}" cy="${y}" r="${BALLOON_RADIUS}"/>
      <text x="${x}" y="${y}">${number}</text>
    </g>
  </g>`;

export function markerMarkup(marker: Marker, place: (frame: Frame) => Balloon): Markup {
  const { entry, tone, title, number, frame } = marker;
  const around = padded(marker);
  const data = [frame.x, frame.y, frame.width, frame.height, frame.angle].map(figure).join(" ");
  const balloon: Content = number !== undefined && balloonMarkup(place(around), number);
  return html`
    <a class="marker ${tone}${!balloon && " unnumbered"}" href="#${entry}" tabindex="-1"
      data-entry="${entry}" data-frame="${data}">
      <title>${number !== undefined && `${number}. `}${title}</title>
      ${outline(around, "outline")}${balloon}
    </a>`;
}

/** A browser copies a sheet's elements for each close-up, and this many take it about a second. */
const MOST_COPIED_ELEMENTS = 500_000;

/** Close-ups refer to the sheet in the viewer, so that its bytes stand in the report once. */
export class CloseUps {
  private copied = 0;
  private readonly elements = new Map<Sheet, number>();

  private hasRoomFor(sheet: Sheet): boolean {
    const elements = this.elements.get(sheet) ?? sheet.markup.match(/<\w/g)?.length ?? 0;
    this.elements.set(sheet, elements);
    if (this.copied + elements > MOST_COPIED_ELEMENTS) return false;
    this.copied += elements;
    return true;
  }

  of(spot: Spot | undefined, label: string): Content {
    if (!spot || !this.hasRoomFor(spot.sheet)) return undefined;
    const { x, y, width, height } = contextOf(spot.frame, spot.sheet.millimetre, CLOSE_UP_ASPECT);
    const box = [x - width / 2, y - height / 2, width, height].map(figure).join(" ");
    const pixel = figure(width / CLOSE_UP_PIXELS);
    return html`
      <svg class="close-up" viewBox="${box}" style="--pixel:${pixel}px" role="img" aria-label="${label}">
        <use href="#${spot.sheet.id}"/>${outline(padded(spot), "outline")}
      </svg>`;
  }
}
