/** The tones of one picture. Shapes are drawn on a 200 × 200 square and stand on y = 172. */
export interface Palette {
  main: string;
  light: string;
  dark: string;
  deep: string;
  trim: string;
}

export type Drawing = (palette: Palette) => string[];

export const INK = '#2b303a';
export const METAL = '#aab2bc';
export const PAPER = '#fbfaf6';

export const fill = (path: string, colour: string): string => `<path d="${path}" fill="${colour}"/>`;

export const line = (path: string, colour: string, width = 2): string =>
  `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;

export const box = (x: number, y: number, width: number, height: number, radius: number, colour: string): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${colour}"/>`;

export const dot = (x: number, y: number, radius: number, colour: string): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${colour}"/>`;

export const moved = (transform: string, ...parts: string[]): string =>
  `<g transform="${transform}">${parts.join('')}</g>`;

/** The parts, and their mirror image across the middle. */
export const both = (...parts: string[]): string => parts.join('') + moved('matrix(-1 0 0 1 200 0)', ...parts);

export const shadow = (radius: number): string => `<ellipse cx="100" cy="173" rx="${radius}" ry="5" fill="#d9dde4"/>`;

function mix(hex: string, target: number, share: number): string {
  const channels = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const mixed = channels.map((channel) => Math.round(channel + (target - channel) * share));
  return `#${Buffer.from(mixed).toString('hex')}`;
}

export function paletteOf(main: string, trim: string): Palette {
  return { main, trim, light: mix(main, 255, 0.22), dark: mix(main, 16, 0.2), deep: mix(main, 16, 0.48) };
}
