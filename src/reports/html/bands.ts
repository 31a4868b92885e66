import { html, type Markup } from "./markup.js";

export interface Band {
  label: string;
  value: string;
  from: number;
  to: number;
  tone: "bad" | "good" | "plain" | "limit";
}

const [WIDTH, MARGIN, ROW, BAR] = [320, 6, 38, 14];

/** Tolerance bands on one scale, one under another, with a dashed line through each of `marks`. */
export function bandChart(title: string, bands: readonly Band[], marks: readonly number[]): Markup {
  const ends = [...marks, ...bands.flatMap(({ from, to }) => [from, to])];
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const x = (value: number) => MARGIN + ((value - least) / (most - least || 1)) * (WIDTH - 2 * MARGIN);
  const rows = bands.map(({ label, value, from, to, tone }, index) => {
    const top = index * ROW;
    const width = Math.max(1.5, Math.abs(x(to) - x(from)));
    return html`
      <text x="0" y="${top + 12}">${label}</text><text x="${WIDTH}" y="${top + 12}" class="end strong">${value}</text>
      <rect class="track" y="${top + 17}" width="${WIDTH}" height="${BAR}"/>
      <rect class="${tone}" x="${x(Math.min(from, to))}" y="${top + 17}" width="${width}" height="${BAR}"/>
      ${marks.map((mark) => html`<path class="mark" d="M${x(mark)} ${top + 15}v${BAR + 4}"/>`)}`;
  });
  return html`
    <figure>
      <figcaption>${title}</figcaption>
      <svg viewBox="0 0 ${WIDTH} ${bands.length * ROW - 3}" role="img" aria-label="${title}">${rows}</svg>
    </figure>`;
}
