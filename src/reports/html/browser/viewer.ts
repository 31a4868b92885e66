// One drawing's sheets and its list, which select each other.
import type { Frame } from "../../../common/spatial.js";
import { Camera } from "./camera.js";
import { all, around, one } from "./dom.js";
import { enableGestures } from "./gestures.js";

const ZOOM_STEP = 1.6;
const PAN_PIXELS = 80;

const ACTIONS: Readonly<Record<string, (viewer: Viewer) => void>> = {
  zoomIn: ({ camera }) => camera.zoom(ZOOM_STEP),
  zoomOut: ({ camera }) => camera.zoom(1 / ZOOM_STEP),
  fit: ({ camera }) => camera.showWhole(),
  left: ({ camera }) => camera.pan({ x: PAN_PIXELS, y: 0 }),
  right: ({ camera }) => camera.pan({ x: -PAN_PIXELS, y: 0 }),
  up: ({ camera }) => camera.pan({ x: 0, y: PAN_PIXELS }),
  down: ({ camera }) => camera.pan({ x: 0, y: -PAN_PIXELS }),
  next: (viewer) => viewer.step(1),
  previous: (viewer) => viewer.step(-1),
};

/** By the sign typed; letters by the key's place, so that they work in any layout. */
const KEYS: Readonly<Record<string, string>> = {
  "+": "zoomIn",
  "=": "zoomIn",
  "-": "zoomOut",
  "0": "fit",
  Home: "fit",
  Escape: "fit",
  ArrowLeft: "left",
  ArrowRight: "right",
  ArrowUp: "up",
  ArrowDown: "down",
  KeyN: "next",
  KeyP: "previous",
};

function frameOf(marker: SVGElement): Frame {
  const [x = 0, y = 0, width = 0, height = 0, angle = 0] = (marker.dataset.frame ?? "").split(" ").map(Number);
  return { x, y, width, height, angle };
}

export class Viewer {
  private readonly stage: HTMLElement;
  private readonly sheets: HTMLElement[];
  private readonly cameras: Camera[];
  private current: number;

  constructor(private readonly review: HTMLElement) {
    this.stage = one(review, ".stage");
    this.sheets = all(this.stage, ".sheet");
    this.cameras = this.sheets.map((sheet) => new Camera(one(sheet, ".canvas"), this.stage));
    this.current = this.sheets.findIndex((sheet) => sheet.classList.contains("current"));
    enableGestures(this.stage, () => this.camera);
    new ResizeObserver(() => this.camera.draw()).observe(this.stage);
    review.addEventListener("click", (event) => this.onClick(event));
    one(review, ".viewer").addEventListener("keydown", (event) => this.onKey(event));
    review.querySelector(".switch input")?.addEventListener("change", () => review.classList.toggle("tinted"));
  }

  get camera(): Camera {
    return this.cameras[this.current] as Camera;
  }

  private onKey(event: KeyboardEvent): void {
    const action = ACTIONS[KEYS[event.key] ?? KEYS[event.code] ?? ""];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action(this);
  }

  private onClick(event: MouseEvent): void {
    const [marker, tab, entry] = [around(event, ".marker"), around(event, ".tab"), around(event, ".finding")];
    ACTIONS[around(event, ".tool")?.dataset.action ?? ""]?.(this);
    if (tab) this.turnTo(all(this.review, ".tab").indexOf(tab));
    if (entry && !around(event, ".copy, summary")) this.zoomTo(entry);
    if (marker) {
      event.preventDefault();
      this.open(one(this.review, `#${marker.dataset.entry}`));
    }
  }

  private turnTo(index: number): void {
    this.current = index;
    for (const [at, sheet] of this.sheets.entries()) {
      sheet.classList.toggle("current", at === index);
      sheet.inert = at !== index;
    }
    for (const [at, tab] of all(this.review, ".tab").entries()) tab.setAttribute("aria-pressed", String(at === index));
    this.camera.draw();
  }

  /** Highlights an entry and its markers, and gives those. */
  private choose(entry: HTMLElement): SVGElement[] {
    const markers = all<SVGElement>(this.stage, `.marker[data-entry="${entry.id}"]`);
    for (const chosen of all(this.review, ".chosen")) chosen.classList.remove("chosen");
    for (const element of [entry, ...markers]) element.classList.add("chosen");
    return markers;
  }

  private open(entry: HTMLElement): void {
    this.choose(entry);
    entry.scrollIntoView({ block: "nearest" });
  }

  zoomTo(entry: HTMLElement): void {
    const markers = this.choose(entry).filter((marker) => !marker.classList.contains("second"));
    const marker = markers.find((candidate) => candidate.closest(".current")) ?? markers[0];
    if (!marker) return;
    this.turnTo(this.sheets.findIndex((sheet) => sheet.contains(marker)));
    this.camera.showText(frameOf(marker));
  }

  /** Goes to the next or the previous entry that has a place, round the ends. */
  step(by: 1 | -1): void {
    const entries = all(this.review, ".finding:not([hidden])").filter((entry) => entry.querySelector(".locate"));
    const chosen = entries.findIndex((entry) => entry.classList.contains("chosen"));
    const entry = entries.at(chosen < 0 ? Math.min(by, 0) : (chosen + by) % entries.length);
    if (!entry) return;
    this.open(entry);
    this.zoomTo(entry);
  }
}
