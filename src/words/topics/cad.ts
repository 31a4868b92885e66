import type { Topic } from "../concepts.js";

export const cad = {} satisfies Topic;
