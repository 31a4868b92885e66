// Mouse and touch: drag to move, and the wheel, a pinch or a double click to zoom.
import { distance, type Point } from "../../../common/spatial.js";
import type { Camera } from "./camera.js";

/** In pixels: a hand that moves less than this is clicking. */
const LEAST_DRAG = 4;
/** So many pixels of the wheel double the size. A touchpad's pinch comes as a wheel with Ctrl, in smaller steps. */
const DOUBLING = { wheel: 300, pinch: 80 };
const PIXELS_PER_LINE = 33;
/** A wheel that was scrolling the page this lately is still meant for the page. */
const SCROLLING_MS = 350;

let lastScroll = Number.NEGATIVE_INFINITY;
addEventListener("scroll", ({ timeStamp }) => {
  lastScroll = timeStamp;
});

const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

function enableWheel(stage: HTMLElement, camera: () => Camera): void {
  const turn = (event: WheelEvent) => {
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    const isForPage = event.timeStamp - lastScroll < SCROLLING_MS || (pixels > 0 && !camera().isZoomed);
    if (isForPage && !event.ctrlKey) return;
    event.preventDefault();
    const doublings = -pixels / (event.ctrlKey ? DOUBLING.pinch : DOUBLING.wheel);
    camera().zoom(2 ** Math.max(-1, Math.min(doublings, 1)), pointOf(event));
  };
  stage.addEventListener("wheel", turn, { passive: false });
}

function enableDragging(stage: HTMLElement, camera: () => Camera): void {
  const pointers = new Map<number, Point>();
  stage.addEventListener("pointerdown", (event) => {
    if (event.isPrimary) pointers.clear();
    pointers.set(event.pointerId, pointOf(event));
    // The middle button pans, as in CAD, and must not start the browser's own scrolling.
    if (event.button === 1) event.preventDefault();
  });
  stage.addEventListener("pointermove", (event) => {
    const [from, to] = [pointers.get(event.pointerId), pointOf(event)];
    if (!from || event.buttons === 0) return;
    if (!stage.hasPointerCapture(event.pointerId) && distance(from, to) < LEAST_DRAG) return;
    // Only a drag is captured, so that a click still reaches its marker.
    stage.setPointerCapture(event.pointerId);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, to);
    camera().pan({ x: (to.x - from.x) / pointers.size, y: (to.y - from.y) / pointers.size });
    if (other && distance(from, other) > 0)
      camera().zoom(distance(to, other) / distance(from, other), { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 });
  });
  for (const type of ["pointerup", "pointercancel"] as const)
    stage.addEventListener(type, ({ pointerId }) => pointers.delete(pointerId));
  stage.addEventListener("dragstart", (event) => event.preventDefault());
}

export function enableGestures(stage: HTMLElement, camera: () => Camera): void {
  enableWheel(stage, camera);
  enableDragging(stage, camera);
  stage.addEventListener("dblclick", (event) => camera().zoom(2, pointOf(event)));
}
