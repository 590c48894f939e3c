/** What a cell of a grid may hold. */
import { wholeNumbersIn } from '../../../emulator/formats/csv/cells.ts';

const SHAPES = {
  hit: /^([x*]|y|yes|on|true|wahr|vrai|verdadero)$/i,
  rest: /^([-._·・—|□☐▢▫◻◽⬜]?|n|no|off|false|falsch|faux|falso)$/iu,
  filled: /^[●⬤•◉⚫🔴■▪◼◾⬛█◆▲★]$/u,
  hollow: /^[o○◯〇◦⚪⭕◇△☆]$/iu,
  tick: /^[✓✔✅☑☒]$/u,
  cross: /^[×✕✖✗✘❌]$/u,
};
const SHAPE_NAMES = Object.keys(SHAPES) as readonly (keyof typeof SHAPES)[];
/** A smaller number is as likely to count strokes, or to name a step. */
const LEAST_VELOCITY = 10;
const MAX_VELOCITY = 127;

export type Mark = keyof typeof SHAPES | 'velocity';

export function markIn(cell: string, delimiter: string): Mark | undefined {
  const numbers = wholeNumbersIn(cell, delimiter);
  if (numbers.includes(1)) return 'hit';
  if (numbers.includes(0)) return 'rest';
  if (numbers.some((value) => value >= LEAST_VELOCITY && value <= MAX_VELOCITY)) return 'velocity';
  // A variation selector only chooses between a character's plain form and its emoji.
  const plain = cell.replace(/[\uFE0E\uFE0F]$/, '');
  return SHAPE_NAMES.find((shape) => SHAPES[shape].test(plain));
}

/** The marks that are rests in one row of a grid. By itself ○ is a hit, and so is ×, but not beside ● or ✓. */
export function restsIn(row: ReadonlySet<Mark | undefined>, grid: ReadonlySet<Mark | undefined>): readonly Mark[] {
  const rests: Mark[] = grid.has('filled') ? ['rest', 'hollow'] : ['rest'];
  // Where a grid has other rests, a row of crosses alone is a row of hits.
  const beside = grid.has('rest') ? row : grid;
  return beside.has('tick') || (beside.has('hollow') && !grid.has('filled')) ? [...rests, 'cross'] : rests;
}
