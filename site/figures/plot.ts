// A plot that stretches to any width while its text keeps its size: x is in per cent, and y in pixels.
import { escapeHtml } from "../generator/escape.ts";

export type Point = [x: number, y: number];

/** What a mark means. The colours are in figures.css. */
export type Tone = "ink" | "muted" | "accent" | "proved" | "refuted" | "swept";

export interface Axis {
  from: number;
  to: number;
  label?: string;
  ticks?: (number | [value: number, text: string])[];
}

export interface Frame {
  x: Axis;
  y: Axis;
  height: number;
  /** What a reader who cannot see the picture should be told. */
  description: string;
  /** Room for the y labels, in characters. */
  margin?: number;
}

export interface TextPlace {
  tone?: Tone;
  anchor?: "start" | "middle" | "end";
  dx?: number;
  dy?: number;
}

const rounded = (value: number): string => String(Math.round(value * 100) / 100);

/** A true minus sign, for labels. */
export const signed = (value: number | string): string => String(value).replace(/^-/, "−");

export class Plot {
  private readonly shapes: string[] = [];
  private readonly marks: string[] = [];

  constructor(private readonly frame: Frame) {}

  /** Lines and areas are cut off at the frame. */
  line(points: Point[], tone: Tone, style: "solid" | "dashed" | "thin" | "thick" = "solid"): this {
    this.shapes.push(`<polyline class="line ${style} tone-${tone}" points="${this.path(points)}"/>`);
    return this;
  }

  area(points: Point[], tone: Tone, strength: "light" | "strong" = "light"): this {
    this.shapes.push(`<polygon class="area ${strength} tone-${tone}" points="${this.path(points)}"/>`);
    return this;
  }

  box([left, bottom]: Point, [right, top]: Point, tone: Tone, strength: "light" | "strong" = "light"): this {
    const corners: Point[] = [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ];
    return this.area(corners, tone, strength);
  }

  /** A hollow dot is an end that is left out. */
  dot([x, y]: Point, tone: Tone, style: "full" | "hollow" | "small" | "handle" = "full"): this {
    const radius = { full: 4.5, hollow: 4, small: 2, handle: 9 }[style];
    this.marks.push(
      `<circle class="dot ${style} tone-${tone}" cx="${this.x(x)}%" cy="${this.y(y)}" r="${radius}"/>`,
    );
    return this;
  }

  text(
    [x, y]: Point,
    text: string,
    { tone = "ink", anchor = "middle", dx = 0, dy = 0 }: TextPlace = {},
  ): this {
    const place = `x="${this.x(x)}%" y="${this.y(y)}" dx="${dx}" dy="${dy + 4.5}" text-anchor="${anchor}"`;
    this.marks.push(`<text class="tone-${tone}" ${place}>${escapeHtml(text)}</text>`);
    return this;
  }

  /** An interval along x, at height y. */
  interval(from: number, to: number, y: number, open: [boolean, boolean], tone: Tone): this {
    this.line(
      [
        [from, y],
        [to, y],
      ],
      tone,
      "thick",
    );
    return this.dot([from, y], tone, open[0] ? "hollow" : "full").dot(
      [to, y],
      tone,
      open[1] ? "hollow" : "full",
    );
  }

  toString(): string {
    const { x, y, height, description, margin = 5 } = this.frame;
    const ticksOf = ({ ticks = [] }: Axis): [number, string][] =>
      ticks.map((tick) => (typeof tick === "number" ? [tick, signed(tick)] : tick));
    const label = (place: string, text: string): string =>
      `<text class="tone-muted" ${place}>${escapeHtml(text)}</text>`;
    const grid = [
      ...ticksOf(x).map(
        ([value]) =>
          `<line class="grid" x1="${this.x(value)}%" x2="${this.x(value)}%" y1="0" y2="${height}"/>`,
      ),
      ...ticksOf(y).map(
        ([value]) => `<line class="grid" x1="0" x2="100%" y1="${this.y(value)}" y2="${this.y(value)}"/>`,
      ),
    ];
    const labels = [
      ...ticksOf(x).map(([value, text]) =>
        label(`x="${this.x(value)}%" y="${height + 18}" text-anchor="middle"`, text),
      ),
      ...ticksOf(y).map(([value, text]) =>
        label(`x="-7" y="${this.y(value)}" dy="4.5" text-anchor="end"`, text),
      ),
      x.label ? label(`x="100%" y="${height + 38}" text-anchor="end"`, x.label) : "",
      y.label ? label(`x="-${margin}ch" y="-13"`, y.label) : "",
    ];
    const room = `padding: ${y.label ? 30 : 14}px 20px ${x.label ? 44 : 26}px calc(${margin}ch + 4px)`;
    return (
      `<div class="plot" style="${room}"><svg width="100%" height="${height}" data-frame="${x.from} ${x.to} ${y.from} ${y.to}" role="img" aria-label="${escapeHtml(description)}">${grid.join("")}` +
      `<svg width="100%" height="${height}" viewBox="0 0 100 ${height}" preserveAspectRatio="none">${this.shapes.join("")}</svg>` +
      `${labels.join("")}${this.marks.join("")}</svg></div>`
    );
  }

  private x(value: number): string {
    const { from, to } = this.frame.x;
    return rounded((100 * (value - from)) / (to - from));
  }

  private y(value: number): string {
    const { from, to } = this.frame.y;
    return rounded((this.frame.height * (to - value)) / (to - from));
  }

  private path(points: Point[]): string {
    return points.map(([x, y]) => `${this.x(x)},${this.y(y)}`).join(" ");
  }
}

/** from, from + step, … up to and including `to`. */
export function series(from: number, to: number, step = 1): number[] {
  return Array.from({ length: Math.floor((to - from) / step + 1e-9) + 1 }, (_, index) =>
    Number((from + index * step).toPrecision(12)),
  );
}
