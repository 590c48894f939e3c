import type { Lesson } from './common/lesson.ts';

/** What is known of a lesson before it is loaded. */
export interface LessonListing {
  readonly id: string;
  readonly instrument: string;
  readonly title: string;
  load(): Promise<Lesson>;
}

/** In the order in which to take them: one for each patent, and then the board. */
export const LESSONS: readonly LessonListing[] = [
  {
    id: 'channels',
    instrument: 'rhythm',
    title: 'Stealing a channel',
    load: async () => (await import('./rhythm/lessons/channels.ts')).channelsLesson,
  },
  {
    id: 'switching',
    instrument: 'sequencer',
    title: 'Late, and still on the beat',
    load: async () => (await import('./sequencer/lesson.ts')).switchingLesson,
  },
  {
    id: 'ranks',
    instrument: 'tone-module',
    title: 'Voices that take turns',
    load: async () => (await import('./tone-module/lesson.ts')).ranksLesson,
  },
  {
    id: 'signs',
    instrument: 'organ',
    title: 'A score in 256 bytes',
    load: async () => (await import('./organ/lesson.ts')).signsLesson,
  },
  {
    id: 'extra-keys',
    instrument: 'arpeggio',
    title: 'One key too many',
    load: async () => (await import('./arpeggio/lesson.ts')).extraKeysLesson,
  },
  {
    id: 'bus',
    instrument: 'rhythm',
    title: 'A bus cycle and an interrupt',
    load: async () => (await import('./rhythm/lessons/bus.ts')).busLesson,
  },
  {
    id: 'slots',
    instrument: 'rhythm',
    title: 'Eight sounds from one circuit',
    load: async () => (await import('./rhythm/lessons/slots.ts')).slotsLesson,
  },
];

export function lessonsFor(instrument: string): LessonListing[] {
  return LESSONS.filter((lesson) => lesson.instrument === instrument);
}
