import type { Font } from './fonts.ts';

/** The six numbers `a` to `f` that take a point (x, y) to (ax + cy + e, bx + dy + f). */
export type Matrix = ArrayLike<number>;

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The transformation that applies `inner` and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  return [
    outer[0] * inner[0] + outer[2] * inner[1],
    outer[1] * inner[0] + outer[3] * inner[1],
    outer[0] * inner[2] + outer[2] * inner[3],
    outer[1] * inner[2] + outer[3] * inner[3],
    outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
    outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
  ];
}

/** Where a line of text lies on the page. */
interface Baseline {
  /** Its start, and the step that one unit of advance makes. */
  x: number;
  y: number;
  stepX: number;
  stepY: number;
  angle: number;
  /** Its start, its step and its height, once the page is turned by that angle. */
  origin: number;
  scale: number;
  level: number;
  /** The size of its letters. */
  size: number;
}

/** @param matrix Takes the units of the line to those of the page. */
export function baselineOf(
  matrix: Matrix,
  { fontSize, horizontalScale, rise }: Record<'fontSize' | 'horizontalScale' | 'rise', number>,
  font: Font,
): Baseline {
  const { vertical, isType3Font } = font.data;
  const [stepX, stepY] = vertical ? [matrix[2], matrix[3]] : [matrix[0], matrix[1]];
  const x = matrix[4] + matrix[2] * rise;
  const y = matrix[5] + matrix[3] * rise;
  const area = matrix[0] * matrix[3] - matrix[1] * matrix[2];
  let scale = Math.hypot(stepX, stepY) * Math.sign(fontSize * (vertical ? -1 : horizontalScale));
  // OCR programs write from right to left by mirroring the text, which is upright all the same.
  if (area * horizontalScale < 0 && stepX * scale < 0 && !isType3Font) scale = -scale;
  const [cosine, sine] = [stepX / scale, stepY / scale];
  return {
    x,
    y,
    stepX,
    stepY,
    angle: Math.round((Math.atan2(sine, cosine) * 180) / Math.PI + 360) % 360,
    origin: x * cosine + y * sine,
    scale,
    level: y * cosine - x * sine,
    size: Math.abs((area / scale) * fontSize) * font.emSize,
  };
}
