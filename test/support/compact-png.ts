import { PNG } from 'pngjs';

const UNFILTERED = 0;

/** With six bits to a colour, a picture of the panel is about half the size. */
export function compactPng({ width, height, data }: { width: number; height: number; data: ArrayLike<number> }) {
  const png = new PNG({ width, height });
  png.data.set(Uint8Array.from(data).map((value) => value | 0b11));
  return PNG.sync.write(png, { filterType: UNFILTERED, deflateLevel: 9, deflateStrategy: 0 });
}
