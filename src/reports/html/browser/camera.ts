// Which part of one sheet is seen. It moves the scene by a transform, which the style for print takes off again.
import type { Frame, Point } from "../../../common/spatial.js";
import { clamp, contextOf, type Size } from "../framing.js";
import { one } from "./dom.js";

/** The point of the sheet that is in the middle, and the magnification; 1 fills the stage. */
interface View extends Point {
  zoom: number;
}

/** Leaves a margin around the whole sheet. */
const LEAST_ZOOM = 0.96;
const MOST_ZOOM = 400;
/** The stage is larger than a close-up, and shows that much more around a text. */
const CONTEXT_OVER_CLOSE_UP = 1.7;
const FLIGHT_MS = 280;
/** The thinnest lines follow the zoom once it rests, since that restyles the whole sheet. */
const SETTLING_MS = 80;

export class Camera {
  private readonly sheet: Size;
  private readonly millimetre: number;
  private readonly scene: SVGElement;
  private readonly markers: SVGElement;
  private view: View;
  private flight = 0;
  private settling = 0;

  constructor(
    canvas: SVGSVGElement,
    private readonly stage: HTMLElement,
  ) {
    this.sheet = canvas.viewBox.baseVal;
    this.millimetre = Number(canvas.dataset.millimetre);
    this.scene = one(canvas, ".scene");
    this.markers = one(canvas, ".markers");
    this.view = this.whole;
  }

  private get whole(): View {
    return { x: this.sheet.width / 2, y: this.sheet.height / 2, zoom: LEAST_ZOOM };
  }

  /** A screen pixel in the sheet's units. */
  private pixelAt(zoom: number): number {
    const { clientWidth, clientHeight } = this.stage;
    return Math.max(this.sheet.width / (clientWidth || 1), this.sheet.height / (clientHeight || 1)) / zoom;
  }

  get isZoomed(): boolean {
    return this.view.zoom > LEAST_ZOOM;
  }

  /** The sheet cannot be moved out of sight, and comes back to the middle as it is zoomed out. */
  private bounded(view: View): View {
    const zoom = clamp(view.zoom, LEAST_ZOOM, MOST_ZOOM);
    const kept = (LEAST_ZOOM / zoom) ** 2 / 2;
    const within = (value: number, side: number) => clamp(value, side * kept, side * (1 - kept));
    return { x: within(view.x, this.sheet.width), y: within(view.y, this.sheet.height), zoom };
  }

  draw(): void {
    const { x, y, zoom } = this.view;
    const shift = `${this.sheet.width / 2 - x * zoom}px, ${this.sheet.height / 2 - y * zoom}px`;
    this.scene.style.transform = `translate(${shift}) scale(${zoom})`;
    const pixel = String(this.pixelAt(zoom));
    this.markers.style.setProperty("--screen-pixel", pixel);
    clearTimeout(this.settling);
    this.settling = window.setTimeout(() => this.scene.style.setProperty("--screen-pixel", pixel), SETTLING_MS);
    this.stage.classList.toggle("zoomed", this.isZoomed);
  }

  private jumpTo(view: View): void {
    cancelAnimationFrame(this.flight);
    this.view = this.bounded(view);
    this.draw();
  }

  private flyTo(target: View): void {
    const [from, to, start] = [this.view, this.bounded(target), performance.now()];
    const duration = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : FLIGHT_MS;
    const step = () => {
      const time = duration && (performance.now() - start) / duration;
      if (!duration || time >= 1) return this.jumpTo(to);
      const between = (a: number, b: number) => a + (b - a) * (1 - (1 - time) ** 3);
      this.jumpTo({
        x: between(from.x, to.x),
        y: between(from.y, to.y),
        zoom: 1 / between(1 / from.zoom, 1 / to.zoom),
      });
      this.flight = requestAnimationFrame(step);
    };
    step();
  }

  showWhole(): void {
    this.flyTo(this.whole);
  }

  showText(frame: Frame): void {
    const { clientWidth, clientHeight } = this.stage;
    const { x, y, width } = contextOf(frame, this.millimetre, clientWidth / clientHeight);
    const context = clientWidth > innerWidth * 0.8 ? 1 : CONTEXT_OVER_CLOSE_UP;
    this.flyTo({ x, y, zoom: (this.pixelAt(1) * clientWidth) / (width * context) });
  }

  /** Moves the sheet by so many pixels. */
  pan(by: Point): void {
    const { x, y, zoom } = this.view;
    const pixel = this.pixelAt(zoom);
    this.jumpTo({ x: x - by.x * pixel, y: y - by.y * pixel, zoom });
  }

  /** What lies under `about`, a point of the window, stays there. By default it is the stage's middle. */
  zoom(factor: number, about?: Point): void {
    const { left, top, width, height } = this.stage.getBoundingClientRect();
    const off = about ? { x: about.x - left - width / 2, y: about.y - top - height / 2 } : { x: 0, y: 0 };
    const zoom = clamp(this.view.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
    const change = this.pixelAt(this.view.zoom) - this.pixelAt(zoom);
    this.jumpTo({ x: this.view.x + off.x * change, y: this.view.y + off.y * change, zoom });
  }
}
