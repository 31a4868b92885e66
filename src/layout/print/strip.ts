// Letters that stand in a row, measured along their own baseline. Lengths are in font sizes unless named otherwise.

export interface Sign {
  text: string;
  left: number;
  right: number;
}

export interface Strip {
  signs: Sign[];
  left: number;
  right: number;
  base: number;
  /** The font's size. */
  size: number;
  /** How far it reaches, with whatever is stacked in it. */
  bottom: number;
  top: number;
  isDoubtful?: boolean;
}

/** Kerning is less than this, and the narrowest space is more. */
export const LEAST_SPACE = 0.13;
/** Bounds the work where thousands of texts stand in one column. */
const MOST_OPEN = 400;

export const centreOf = ({ left, right }: Pick<Sign, "left" | "right">): number => (left + right) / 2;

export function textOf({ signs, size }: Strip): string {
  let text = "";
  let end = Infinity;
  for (const sign of signs) {
    text += sign.left - end > LEAST_SPACE * size && !sign.text.startsWith(" ") ? ` ${sign.text}` : sign.text;
    end = sign.right;
  }
  return text;
}

/** Adds a strip to the end of another, which keeps its baseline. */
export function extend(strip: Strip, next: Strip): void {
  for (const sign of next.signs) strip.signs.push(sign);
  strip.right = Math.max(strip.right, next.right);
  strip.bottom = Math.min(strip.bottom, next.bottom);
  strip.top = Math.max(strip.top, next.top);
  strip.isDoubtful ||= next.isDoubtful;
}

/** Takes off the signs from that index on, as a strip of their own. */
export function cutOff(strip: Strip, index: number): Strip {
  const signs = strip.signs.splice(index);
  const tail = { ...strip, signs, left: signs[0]?.left ?? strip.right };
  strip.right = strip.signs.at(-1)?.right ?? strip.left;
  return tail;
}

interface Chaining {
  /** No gap is wider than this. */
  reach: number;
  follows(strip: Strip, next: Strip): boolean;
  add?(strip: Strip, next: Strip): void;
}

/** Joins strips from left to right, whatever order they were written in. The strips given are used up. */
export function chain(strips: Strip[], { reach, follows, add = extend }: Chaining): Strip[] {
  const chains: Strip[] = [];
  let open: Strip[] = [];
  for (const next of strips.sort((a, b) => a.left - b.left)) {
    const isInReach = (strip: Strip) => next.left - strip.right <= reach * strip.size;
    const strip = open.findLast((one) => isInReach(one) && follows(one, next));
    if (strip) add(strip, next);
    else {
      open = open.filter(isInReach).slice(-MOST_OPEN);
      open.push(next);
      chains.push(next);
    }
  }
  return chains;
}
