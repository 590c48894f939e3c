import { grouped } from '../base/wording.ts';
import { CLOCK_HZ } from '../chips/clock.ts';

const MAX_RUN_HOURS = 48;
export const MAX_RUN_SECONDS = MAX_RUN_HOURS * 60 * 60;
export const MAX_RUN_T_STATES = MAX_RUN_SECONDS * CLOCK_HZ;

const MAX_FILE_MIB = 16;
export const MAX_PERFORMANCE_FILE_BYTES = MAX_FILE_MIB << 20;
export const MAX_LINES = 1_000_000;
export const MAX_LINE_WORDS = 1_000_000;
export const MAX_WORD_LENGTH = 100;
/** Of one file. A few bytes can ask for an action, so the file's size alone would not bound the memory. */
export const MAX_ACTIONS = 1_000_000;

/** The cause to give past each limit. */
export const PAST_LIMIT = {
  size: `the file is larger than the limit of ${MAX_FILE_MIB} MiB`,
  lines: `the file is longer than the limit of ${grouped(MAX_LINES)} lines`,
  words: `the line is longer than the limit of ${grouped(MAX_LINE_WORDS)} words`,
  word: `a word is longer than the limit of ${MAX_WORD_LENGTH} characters`,
  actions: `the file has more than the limit of ${grouped(MAX_ACTIONS)} actions`,
  time: `this is later than the limit of ${MAX_RUN_HOURS} hours`,
};

/** For each emulated second; docs/guide/analyser.md says how it was measured. */
export const VCD_MEGABYTES_A_SECOND = 260;

export const MAX_RANDOM_PERFORMANCES = 1_000_000;
export const MAX_SEED = 2 ** 31 - 1;
