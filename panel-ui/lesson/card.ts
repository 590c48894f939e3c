/** The card above the panel, which tells each step of a lesson and waits for its task. */
import { LESSONS, type LessonListing } from '../instruments/lessons.ts';
import { byId, create, onClick, setText } from '../page/dom.ts';
import { messageOf } from '../page/problems.ts';
import { lessonAddress } from '../ui/address.ts';
import type { LessonRunner, Verdict } from './runner.ts';
import './lesson.css';

const LOOK_EVERY_MS = 200;

export class LessonCard {
  readonly element: HTMLElement;
  private readonly count = create('span', {});
  private readonly heading = create('h2', { tabIndex: -1 });
  private readonly text = create('p', { className: 'text' });
  private readonly ask = create('p', { className: 'ask', id: 'lesson-ask' });
  private readonly verdict = create('p', { className: 'verdict', role: 'status' });
  private readonly field = create('input', { type: 'text', inputMode: 'numeric', size: 6, ariaLabel: 'Your answer' });
  private readonly back = this.button('Back', () => this.goTo(this.runner.index - 1));
  private readonly again = this.button('Again', () => this.replay());
  private readonly solve = this.button('Show me', () => this.showSolution());
  private readonly check = this.button('Check', () => this.judge());
  private readonly next = this.button('Next', () => this.goTo(this.runner.index + 1));
  private readonly onward: HTMLAnchorElement;
  private readonly done = new Set<number>();
  private isBusy = false;

  constructor(
    listing: LessonListing,
    private readonly runner: LessonRunner,
  ) {
    const following = LESSONS.at(LESSONS.indexOf(listing) + 1);
    this.onward = following
      ? create('a', { href: lessonAddress(following.instrument, following.id) }, `Next lesson: ${following.title}`)
      : create('a', { href: '#' }, 'Back to the front page');
    this.onward.className = 'button primary';
    this.next.className = 'primary';
    this.check.className = 'secondary';
    this.field.setAttribute('aria-describedby', this.ask.id);
    this.field.addEventListener('keydown', ({ key }) => key === 'Enter' && this.check.click());
    const leave = create('a', { href: `#${listing.instrument}` }, 'Leave the lesson');
    this.element = create(
      'section',
      { id: 'lesson', ariaLabel: `Lesson: ${listing.title}` },
      create(
        'div',
        { className: 'top' },
        this.heading,
        create('p', {}, `${listing.title} · `, this.count, ' · ', leave),
      ),
      create('div', { className: 'words' }, this.text, this.ask, this.verdict),
      create(
        'div',
        { className: 'buttons' },
        this.back,
        this.again,
        this.field,
        this.check,
        this.solve,
        this.next,
        this.onward,
      ),
    );
  }

  async begin(): Promise<void> {
    await this.attempt(() => this.goTo(0));
    if (byId('sound').dataset.state === 'waiting') this.say({ isRight: false, text: 'Press Again to hear it.' });
    setInterval(() => this.look(), LOOK_EVERY_MS);
  }

  private async goTo(index: number): Promise<void> {
    const { heading, text, task } = this.runner.steps[index];
    const hadFocus = this.element.contains(document.activeElement);
    this.say(undefined);
    await this.runner.goTo(index);
    this.count.textContent = `step ${index + 1} of ${this.runner.steps.length}`;
    this.heading.textContent = heading;
    this.text.textContent = text;
    this.ask.textContent = task?.ask ?? '';
    this.field.value = '';
    if (task === undefined) this.done.add(index);
    this.enable(false);
    // A screen reader then reads on from the new heading.
    if (hadFocus) this.heading.focus();
  }

  private async replay(): Promise<void> {
    if (!this.verdict.classList.contains('right')) this.say(undefined);
    await this.runner.replay();
  }

  private async look(): Promise<void> {
    if (this.isBusy) return;
    const { index } = this.runner;
    const { isReady, isDone } = await this.runner.standing();
    if (this.isBusy || index !== this.runner.index) return;
    if (isDone && !this.done.has(index)) this.say({ isRight: true, text: 'Done.' });
    this.enable(isReady);
  }

  private async judge(): Promise<void> {
    const isQuestion = this.runner.step.task?.kind === 'question';
    setText(this.verdict, 'Trying it…');
    this.say(await (isQuestion ? this.runner.answer(this.field.value) : this.runner.check()));
    this.enable(true);
  }

  private async showSolution(): Promise<void> {
    this.field.value = `${(await this.runner.solve()) ?? ''}`;
    this.say(
      this.runner.step.task?.kind === 'action'
        ? undefined
        : { isRight: false, text: 'Look it over, and then press Check.' },
    );
  }

  private say(verdict: Verdict | undefined): void {
    if (verdict?.isRight) this.done.add(this.runner.index);
    this.verdict.textContent = verdict?.text ?? '';
    this.verdict.classList.toggle('right', verdict?.isRight === true);
  }

  private enable(isReady: boolean): void {
    const { index, steps, step } = this.runner;
    const [isDone, isLast] = [this.done.has(index), index === steps.length - 1];
    this.back.disabled = index === 0;
    this.again.hidden = step.scene.play === undefined;
    this.field.hidden = step.task?.kind !== 'question';
    this.check.hidden = step.task === undefined || step.task.kind === 'action';
    this.solve.hidden = step.task === undefined;
    this.solve.disabled = !isReady;
    this.next.hidden = isLast;
    this.next.disabled = !isDone;
    this.onward.hidden = !(isLast && isDone);
  }

  private button(label: string, work: () => Promise<void>): HTMLButtonElement {
    const button = create('button', { type: 'button' }, label);
    onClick(button, () => this.attempt(work));
    return button;
  }

  /** One thing at a time, since each restarts the machine. */
  private async attempt(work: () => Promise<void>): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    this.element.ariaBusy = 'true';
    await work().catch((error: unknown) => this.say({ isRight: false, text: messageOf(error) }));
    this.isBusy = false;
    this.element.ariaBusy = 'false';
  }
}
