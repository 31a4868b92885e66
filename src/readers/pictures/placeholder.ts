import type { Contour, Fill } from "../../common/picture.js";

const GREY = 0x808080;

/** Stands for an image, and lets what lies under it show. */
export const placeholder = (contours: Contour[]): Fill => ({ kind: "fill", colour: GREY, opacity: 0.3, contours });
