/** Where an arrow's "yes" or "no" and its count stand: at its very start, which it shares with no other arrow. */
import type { Point } from './geometry.ts';
import { type Direction, DOWN, RIGHT } from './routes.ts';
import { LINE_HEIGHT, textWidth } from './text.ts';

/** The middle of one end of a line of text. */
export interface ArrowLabel extends Point {
  readonly anchor: 'start' | 'end';
}

const ANSWER_WIDTH = textWidth('yes') + 4;
const COUNT_WIDTH = textWidth('99.9M');
/** Clears an arrowhead. */
const OFFSET = 7;
const FROM_LINE = Math.ceil(LINE_HEIGHT / 2) + 3;

/** The length of line that the labels need at a side exit. */
export const SIDE_LABEL_ROOM = COUNT_WIDTH + 4;
/** How far they reach to the right of an arrow that leaves at the bottom. */
export const BOTTOM_LABEL_REACH = OFFSET + ANSWER_WIDTH + COUNT_WIDTH;
/** The height of the labels under a box, and of the step number over one. */
export const LABEL_BAND = LINE_HEIGHT + 6;

export function labelsAt(
  { x, y }: Point,
  heading: Direction,
  hasAnswer: boolean,
): { answer: ArrowLabel; count: ArrowLabel } {
  if (heading === DOWN) {
    const answer: ArrowLabel = { x: x + OFFSET, y: y + FROM_LINE - 1, anchor: 'start' };
    return { answer, count: { ...answer, x: answer.x + (hasAnswer ? ANSWER_WIDTH : 0) } };
  }
  const anchor = heading === RIGHT ? 'start' : 'end';
  return {
    answer: { x: x + 2 * heading, y: y - FROM_LINE, anchor },
    count: { x: x + heading, y: y + FROM_LINE, anchor },
  };
}
