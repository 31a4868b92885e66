import type { Topic } from "../concepts.js";

export const units = {} satisfies Topic;
