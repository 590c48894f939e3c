/** The card above the panel, which tells each step of a lesson and waits for its task. */
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { MachineClient } from '../client/machine-client.ts';
import type { Speaker } from '../client/speaker.ts';
import type { Lesson } from '../instruments/common/lesson.ts';
import { LESSONS, type LessonListing } from '../instruments/lessons.ts';
import { lessonAddress } from '../ui/address.ts';
import { Button } from '../ui/controls.tsx';
import { messageOf } from '../ui/page.tsx';
import type { WorkbenchLoader } from '../workbench/loader.ts';
import { type Feedback, LessonRunner } from './runner.ts';
import './lesson.css';

const POLL_MS = 200;

interface LessonCardProps {
  readonly listing: LessonListing;
  readonly steps: Lesson;
  readonly machine: MachineClient;
  readonly speaker: Speaker;
  readonly workbench: WorkbenchLoader;
}

export function LessonCard({ listing, steps, machine, speaker, workbench }: LessonCardProps): JSX.Element {
  const runner = useMemo(() => new LessonRunner(listing.id, steps, machine, workbench), []);
  const done = useRef(new Set<number>()).current;
  const [index, setIndex] = useState(0);
  const [feedback, setFeedback] = useState<Feedback>();
  const [answers, setAnswers] = useState<Readonly<Record<number, string>>>({});
  const [isReady, setReady] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const card = useRef<HTMLElement>(null);
  const { heading, text, task, scene } = steps[index];
  const answer = answers[index] ?? '';
  const setAnswer = (typed: string): void => setAnswers((earlier) => ({ ...earlier, [index]: typed }));

  const say = (said: Feedback | undefined): void => {
    if (said?.isRight) done.add(runner.index);
    setFeedback(said);
  };
  const tell = (message: string): void => say({ isRight: false, text: message });
  /** One thing at a time, since each restarts the machine. */
  const attempt = (work: () => Promise<void>) => async (): Promise<void> => {
    if (isBusy) return;
    setBusy(true);
    await work().catch((error: unknown) => tell(messageOf(error)));
    setBusy(false);
  };
  const goTo = async (next: number): Promise<void> => {
    const hadFocus = card.current?.contains(document.activeElement);
    say(undefined);
    await runner.goTo(next);
    setIndex(next);
    setReady(false);
    // A screen reader then reads on from the new heading.
    if (hadFocus) card.current?.querySelector('h2')?.focus();
  };
  const begin = attempt(async () => {
    await goTo(0);
    if (speaker.state === 'waiting') tell('Press Again to hear it.');
  });
  const replay = attempt(async () => {
    if (!feedback?.isRight) say(undefined);
    const refusal = await runner.replay();
    if (refusal) say(refusal);
  });
  const check = attempt(async () => {
    tell('Checking…');
    say(await (task?.kind === 'question' ? runner.answer(answer) : runner.check()));
    setReady(true);
  });
  const solve = attempt(async () => {
    setAnswer(`${(await runner.solve()) ?? ''}`);
    if (task?.kind === 'action') say(undefined);
    else tell('Look it over, and then press Check.');
  });

  useLayoutEffect(() => void begin(), []);
  useLayoutEffect(() => {
    if (isBusy) return undefined;
    let isCurrent = true;
    const poll = async (): Promise<void> => {
      const progress = await runner.progress();
      if (!isCurrent) return;
      if (progress.isDone && task && !done.has(index)) say({ isRight: true, text: 'Done.' });
      setReady(progress.isReady);
    };
    const timer = setInterval(poll, POLL_MS);
    return (): void => {
      isCurrent = false;
      clearInterval(timer);
    };
  }, [isBusy, index]);

  const [isDone, isLast] = [task === undefined || done.has(index), index === steps.length - 1];
  const following = LESSONS.at(LESSONS.indexOf(listing) + 1);
  return (
    <section id="lesson" aria-label={`Lesson: ${listing.title}`} aria-busy={isBusy} ref={card}>
      <div class="top">
        <h2 tabIndex={-1}>{heading}</h2>
        <p>
          {listing.title} · <span>{`step ${index + 1} of ${steps.length}`}</span> ·{' '}
          <a href={`#${listing.instrument}`}>Leave the lesson</a>
        </p>
      </div>
      <div class="words">
        <p class="text">{text}</p>
        <p class="ask" id="lesson-ask">
          {task?.ask}
        </p>
        <p class={feedback?.isRight ? 'verdict right' : 'verdict'} role="status">
          {feedback?.text}
        </p>
      </div>
      <div class="buttons">
        <Button disabled={index === 0} onPress={attempt(() => goTo(index - 1))}>
          Back
        </Button>
        <Button hidden={scene.play === undefined} onPress={replay}>
          Again
        </Button>
        <input
          type="text"
          inputMode="numeric"
          size={6}
          aria-label="Your answer"
          aria-describedby="lesson-ask"
          hidden={task?.kind !== 'question'}
          value={answer}
          onInput={({ currentTarget }): void => setAnswer(currentTarget.value)}
          onKeyDown={({ key }): void => void (key === 'Enter' && check())}
        />
        <Button class="secondary" hidden={task === undefined || task.kind === 'action'} onPress={check}>
          Check
        </Button>
        <Button hidden={task === undefined} disabled={!isReady} onPress={solve}>
          Show me
        </Button>
        <Button class="primary" hidden={isLast} disabled={!isDone} onPress={attempt(() => goTo(index + 1))}>
          Next
        </Button>
        <a
          class="button primary"
          hidden={!(isLast && isDone)}
          href={following ? lessonAddress(following.instrument, following.id) : '#'}
        >
          {following ? `Next lesson: ${following.title}` : 'Back to the front page'}
        </a>
      </div>
    </section>
  );
}
