import type { Faceplate } from '../draw/scene.ts';

/** The Keyboard Map API, which only Chromium has. */
interface NavigatorWithKeyboard {
  readonly keyboard?: { getLayoutMap(): Promise<ReadonlyMap<string, string>> };
}

const US_PUNCTUATION: Readonly<Record<string, string>> = {
  Comma: ',',
  Period: '.',
  Slash: '/',
  Semicolon: ';',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
};

export function usKeyLabel(code: string): string {
  return US_PUNCTUATION[code] ?? code.replace(/^(Key|Digit)/, '');
}

/** Labels as the user's keyboard has them where the browser tells, and none on a device with only a touch screen. */
export async function findKeyLabels(): Promise<Faceplate['keyLabel']> {
  if (matchMedia('(any-hover: none) and (any-pointer: coarse)').matches) return () => '';
  const layout = await (navigator as NavigatorWithKeyboard).keyboard?.getLayoutMap().catch(() => undefined);
  // The top row has its digits printed on it even where, as on AZERTY, they need Shift.
  return (code) => (code.startsWith('Digit') ? undefined : layout?.get(code)?.toUpperCase()) ?? usKeyLabel(code);
}
