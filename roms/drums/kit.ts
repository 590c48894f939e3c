import { BELLS } from './bells.ts';
import { CYMBALS } from './cymbals.ts';
import { HAND_DRUMS } from './hand-drums.ts';
import type { DrumName } from './names.ts';
import type { Recipe } from './recipe.ts';
import { SMALL_PERCUSSION } from './small-percussion.ts';
import { STICK_DRUMS } from './stick-drums.ts';

export const KIT: Readonly<Record<DrumName, Recipe>> = {
  ...STICK_DRUMS,
  ...HAND_DRUMS,
  ...CYMBALS,
  ...BELLS,
  ...SMALL_PERCUSSION,
};
