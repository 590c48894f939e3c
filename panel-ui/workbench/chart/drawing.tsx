import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Figure } from '../../../emulator/flowchart/chart.ts';
import { drawFigure } from '../../../emulator/flowchart/drawing/draw-figure.ts';
import type { Lighting } from './lighting.ts';

interface DrawingProps {
  readonly figure: Figure;
  readonly figures: readonly Figure[];
  readonly lighting: Lighting;
  readonly counts: Readonly<Record<string, number>>;
  /** A new object brings its box into sight again. */
  readonly chosen: { readonly step: string } | undefined;
  readonly followsCurrent: boolean;
  readonly breakpointSteps: readonly string[];
  readonly mismatchStep: string | undefined;
  readonly onChoose: (step: string) => void;
  readonly onTurn: (figure: string) => void;
}

const SHORT_COUNT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
const FOCUS_STEPS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };
const BOXES = 'g.box';
const TARGETS = 'g.box, g[data-figure]';
/** How much to keep in sight above and below a box, in pixels. */
const SURROUNDINGS = 56;

const drawings = new WeakMap<Figure, SVGSVGElement>();

/** Someone who drives the page by voice says what they see, so the name is the text: its number, and then its lines. */
function nameByText(target: Element, preface: string): void {
  const number = target.querySelector('text.step');
  if (number) target.querySelector('text')?.before(number);
  const lines = [...target.querySelectorAll('text')];
  for (const line of lines) line.append(' ');
  target.setAttribute('aria-label', `${preface} ${lines.map(({ textContent }) => textContent).join('')}`);
}

function drawingOf(figure: Figure, figures: readonly Figure[]): SVGSVGElement {
  const drawn = drawings.get(figure);
  if (drawn) return drawn;
  const parsed = new DOMParser().parseFromString(drawFigure(figure, figures), 'image/svg+xml');
  const svg = document.adoptNode(parsed.querySelector('svg') as SVGSVGElement);
  svg.setAttribute('role', 'group');
  svg.setAttribute('aria-label', `Fig. ${figure.id}: ${figure.title}`);
  // As tooltips, the titles would only cover the drawing; the explanation stands beside it.
  for (const title of svg.querySelectorAll('title')) title.remove();
  for (const target of svg.querySelectorAll<SVGElement>(TARGETS)) {
    const box = figure.boxes.find(({ step }) => step === target.dataset.step);
    target.setAttribute('role', box ? 'button' : 'link');
    nameByText(target, box ? 'Step' : 'Go to');
    target.tabIndex = -1;
  }
  drawings.set(figure, svg);
  return svg;
}

function paint(
  svg: SVGSVGElement,
  { figure, lighting, counts, chosen, breakpointSteps, mismatchStep }: DrawingProps,
): void {
  const tabStop = figure.boxes.find(({ step }) => step === chosen?.step) ?? figure.boxes[0];
  for (const box of svg.querySelectorAll<SVGElement>(BOXES)) {
    const { step = '' } = box.dataset;
    box.classList.toggle('current', step === lighting.current && !lighting.isWaiting);
    box.classList.toggle('waiting', step === lighting.current && lighting.isWaiting === true);
    box.classList.toggle('passed', lighting.boxes.has(step));
    box.classList.toggle('chosen', step === chosen?.step);
    box.classList.toggle('breaks', breakpointSteps.includes(step));
    box.classList.toggle('mismatch', step === mismatchStep);
    box.tabIndex = step === tabStop.step ? 0 : -1;
  }
  for (const arrow of svg.querySelectorAll<SVGElement>('g.arrow')) {
    const { arrow: id = '' } = arrow.dataset;
    arrow.classList.toggle('taken', lighting.arrows.has(id));
    const label = arrow.querySelector('text.count') as SVGTextElement;
    const count = counts[id] > 0 ? SHORT_COUNT.format(counts[id]) : '';
    if (label.textContent !== count) label.textContent = count;
  }
}

/** Scrolls only the drawing, and only if it must. */
function scrollToBox(paper: HTMLElement, step: string | undefined): void {
  const box = [...paper.querySelectorAll<SVGElement>(BOXES)].find(({ dataset }) => dataset.step === step);
  if (box === undefined) return;
  const [frame, place] = [paper, box].map((element) => element.getBoundingClientRect());
  if (place.top - SURROUNDINGS >= frame.top && place.bottom + SURROUNDINGS <= frame.bottom) return;
  paper.scrollTop += place.top - frame.top - Math.max(0, (frame.height - place.height) / 3);
}

/** One figure, live. Its elements are drawn once and kept, and only their classes and counts change. */
export function Drawing(props: DrawingProps): JSX.Element {
  const { figure, figures, lighting, chosen, followsCurrent, onChoose, onTurn } = props;
  const paper = useRef<HTMLDivElement>(null);
  const svg = drawingOf(figure, figures);
  const reveal = (step: string | undefined): void => void (paper.current && scrollToBox(paper.current, step));

  useLayoutEffect(() => {
    const hadFocus = paper.current?.contains(document.activeElement);
    paper.current?.replaceChildren(svg);
    paper.current?.scrollTo(0, 0);
    if (hadFocus) svg.querySelector<SVGElement>(BOXES)?.focus({ preventScroll: true });
    reveal(lighting.current);
  }, [svg]);
  useLayoutEffect(() => paint(svg, props));
  useLayoutEffect(() => reveal(chosen?.step), [svg, chosen]);
  useLayoutEffect(() => reveal(followsCurrent ? lighting.current : undefined), [svg, lighting.current, followsCurrent]);

  const targetOf = ({ target }: Event): SVGElement | null => (target as Element).closest<SVGElement>(TARGETS);
  // A connector leads to its figure at once; a call is explained first, and leads there the second time.
  const activate = (event: Event): void => {
    const { step, figure: other } = targetOf(event)?.dataset ?? {};
    if (other !== undefined && (step === undefined || step === chosen?.step)) onTurn(other);
    else if (step !== undefined) onChoose(step);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const targets = [...svg.querySelectorAll<SVGElement>(TARGETS)].sort(
      (a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top,
    );
    const focused = targetOf(event);
    if (focused === null || !(event.key === 'Enter' || event.key in FOCUS_STEPS)) return;
    event.preventDefault();
    if (event.key === 'Enter') activate(event);
    const next = targets[targets.indexOf(focused) + FOCUS_STEPS[event.key]];
    next?.focus();
    if (next?.dataset.step) onChoose(next.dataset.step);
  };

  // biome-ignore lint/a11y/noStaticElementInteractions: the events are those of the boxes inside, which have roles
  return <div class="paper" ref={paper} onClick={activate} onKeyDown={onKeyDown} />;
}
