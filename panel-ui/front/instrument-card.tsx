import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Listing } from '../../firmware/catalogue.ts';
import { MachineClient } from '../client/machine-client.ts';
import { Speaker } from '../client/speaker.ts';
import type { Scene } from '../draw/scene.ts';
import { partFinder } from '../input/pointer-input.ts';
import { loadPanelInstrument } from '../instruments/catalogue.ts';
import { lessonsFor } from '../instruments/lessons.ts';
import { createPainter, loadFonts, REDUCED_MOTION } from '../panel/canvas.ts';
import { lessonAddress } from '../ui/address.ts';
import { messageOf, showProblem } from '../ui/page.tsx';
import type { Snapshot } from '../worker/protocol.ts';
import { loadThumbnail } from './thumbnail.ts';

/** Small print drawn at a card's own size would be a smear, so it is drawn larger and the browser reduces it. */
const LEAST_WIDTH = 900;

/** With no snapshot, it shows the thumbnail. */
type ShowPanel = (snapshot?: Snapshot, knobs?: Scene['knobs']) => void;

/** Stops the one demo that plays. */
let stopDemo: ((problem?: string) => void) | undefined;

/** Switches a machine on only to play its demo. Call it in answer to a click, or it will be silent. */
function playDemo(instrument: string, show: ShowPanel): void {
  const stop = (problem?: string): void => {
    if (stopDemo !== stop) return;
    stopDemo = undefined;
    machine.close();
    speaker.close();
    show();
    if (problem) showProblem(problem);
  };
  stopDemo = stop;
  const machine = new MachineClient(stop);
  machine.api.open(instrument);
  machine.on('problem', ({ message }) => stop(message));
  let hasBegun = false;
  machine.on('snapshot', ({ snapshot }) => {
    if (hasBegun && !snapshot.playing) stop();
    if (stopDemo !== stop) return;
    hasBegun = snapshot.playing !== undefined;
    if (hasBegun) show(snapshot, machine.knobs);
    // In a hidden tab this waits, while the demo plays to its end.
    requestAnimationFrame(() => machine.api.look());
  });
  const speaker = new Speaker(machine, ({ state }) => {
    if (state === 'unavailable') stop('This browser gives the page no sound.');
  });
  machine.api.playDemo();
  machine.api.look();
}

/** Draws an instrument's widest panel, with no controls over it. */
async function drawPanel(canvas: HTMLCanvasElement, name: string): Promise<ShowPanel> {
  const [{ panel, wiring }, thumbnail] = await Promise.all([
    loadPanelInstrument(name),
    loadThumbnail(name),
    loadFonts(),
  ]);
  const [layout] = panel.layouts;
  const width = Math.max(LEAST_WIDTH, Math.round(canvas.clientWidth * devicePixelRatio));
  const height = Math.round((width * layout.height) / layout.width);
  const painter = createPainter(canvas, width, height, { layout, knobs: wiring.knobs, keyLabel: () => '' });
  const partsOf = partFinder(panel);
  painter.paint(thumbnail);
  canvas.dataset.drawn = '';
  return (snapshot, knobs = {}) =>
    painter.paint(snapshot ? { ...snapshot.outputs, held: partsOf(snapshot.held), knobs } : thumbnail);
}

/** One instrument on the front page: its picture, its invention, and its links. */
export function InstrumentCard({ listing }: { readonly listing: Listing }): JSX.Element {
  const { name, title, patent, filed, invention } = listing;
  /** How much of the demo has played, from 0 to 1; undefined while it is not playing. */
  const [played, setPlayed] = useState<number>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const showPanel = useRef<ShowPanel | undefined>(undefined);
  useLayoutEffect(() => {
    drawPanel(canvas.current as HTMLCanvasElement, name).then(
      (show) => Object.assign(showPanel, { current: show }),
      (error: unknown) => showProblem(`The page cannot be loaded (${messageOf(error)}). Reload it.`),
    );
  }, []);
  const isPlaying = played !== undefined;
  const toggleDemo = (): void => {
    stopDemo?.();
    if (isPlaying) return;
    setPlayed(0);
    playDemo(name, (snapshot, knobs) => {
      setPlayed(snapshot?.playing && snapshot.playing.seconds / snapshot.playing.length);
      if (!(snapshot && REDUCED_MOTION.matches)) showPanel.current?.(snapshot, knobs);
    });
  };
  const action = isPlaying ? 'Stop' : 'Hear it';
  const lesson = lessonsFor(name).at(0);
  return (
    <li class={isPlaying ? 'card sounding' : 'card'} data-instrument={name} style={{ '--played': played }}>
      {/* biome-ignore lint/a11y/useAnchorContent: it is for the pointer alone, and "Play it" leads to the same place */}
      <a href={`#${name}`} class="picture" tabIndex={-1} aria-hidden="true">
        <canvas ref={canvas} />
      </a>
      <div class="name">
        <h2>{title}</h2>
        <p>{`Patent ${patent} · filed ${filed}`}</p>
      </div>
      <p class="invention">{invention}</p>
      <div class="links">
        <button type="button" class="hear primary" aria-label={`${action}: ${title}`} onClick={toggleDemo}>
          {action}
        </button>
        <a href={`#${name}`} class="button" aria-label={`Play it: ${title}`}>
          Play it
        </a>
        {lesson && (
          <a href={lessonAddress(name, lesson.id)} class="button" aria-label={`Take the lesson: ${title}`}>
            Take the lesson
          </a>
        )}
      </div>
    </li>
  );
}
