/** The thread in which the machine runs, clear of the page's frames. */

import type { Debugger } from '../../emulator/debug/debugger.ts';
import { MAX_PERFORMANCE_FILE_BYTES } from '../../emulator/formats/limits.ts';
import { DEMO_SCENARIO, loadRomSet, loadScenarios, loadWithoutWaves } from '../../roms/rom-files.ts';
import type { Delivery, Order } from '../audio/sample-queue.ts';
import { loadPanelInstrument } from '../instruments/catalogue.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import { readRomFile } from '../read-rom-file.ts';
import { Controller } from './controller.ts';
import type { InspectorName } from './inspectors/index.ts';
import { LateSources } from './late-sources.ts';
import { Pacer } from './pacer.ts';
import { dispatch, type Handlers, type Reply, type Request } from './protocol.ts';
import type { RequestName } from './requests/index.ts';
import { drive, isTask } from './tasks.ts';
import { readUserFile } from './user-file.ts';

const WALL_TICK_MS = 8;
/** A page that is closed cannot wait for its worker, so a change is reported almost at once. */
const MEMORY_TICK_MS = 100;

function reply(message: Reply): void {
  postMessage(message);
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function report(error: unknown): void {
  reply({ type: 'problem', message: messageOf(error) });
}

type Question = [debug: Debugger, args: unknown, instrument: PanelInstrument];

async function inspect(name: InspectorName, ...question: Question): Promise<unknown> {
  const { INSPECTORS } = await import('./inspectors/index.ts');
  const result = (INSPECTORS[name] as (...question: Question) => unknown)(...question);
  return isTask(result) ? drive(result) : result;
}

async function runRequest(name: RequestName, controller: Controller, args: unknown): Promise<unknown> {
  const { REQUESTS } = await import('./requests/index.ts');
  const result = (REQUESTS[name] as (controller: Controller, args: unknown) => unknown)(controller, args);
  return isTask(result) ? drive(result) : result;
}

async function reportMemory(controller: Controller): Promise<void> {
  const change = controller.takeChangedMemory();
  if (change === undefined) return;
  const { packMemory } = await import('./requests/storage.ts');
  reply({ type: 'memory', memory: packMemory(controller, change.blocks), isForeign: change.isForeign });
}

async function answer(id: number, work: Promise<unknown>): Promise<void> {
  try {
    reply({ type: 'answer', id, result: await work });
  } catch (error) {
    reply({ type: 'refusal', id, message: messageOf(error) });
  }
}

type Opening = Extract<Request, { type: 'open' }>;

interface Running {
  readonly sources: LateSources;
  readonly handlers: Handlers<Exclude<Request, Opening>>;
}

async function open({ instrument: name, inheritance }: Opening): Promise<Running> {
  const instrument = await loadPanelInstrument(name);
  const [roms, sources, charts, keeping] = await Promise.all([
    (instrument.isDrumless ? loadWithoutWaves : loadRomSet)(name, readRomFile),
    LateSources.open(name),
    instrument.loadCharts(),
    inheritance && import('./requests/storage.ts'),
  ]);
  const readScenario = async (file: string): Promise<Uint8Array> =>
    new TextEncoder().encode((await loadScenarios(name, readRomFile))[file]);
  const controller = new Controller({ instrument, charts, roms, sources }, reply, readScenario);
  if (inheritance && keeping) reply(keeping.inherit(controller, inheritance));
  setInterval(() => reportMemory(controller).catch(report), MEMORY_TICK_MS);
  const pacer = new Pacer(performance.now());
  const look = (): void => reply({ type: 'snapshot', snapshot: controller.snapshot() });
  let speaker: MessagePort | undefined;
  const deliver = (ordered: Order, samples: Delivery['samples'], isResting: boolean): void =>
    speaker?.postMessage({ ordered, samples, isResting, isWatched: controller.isWatched } satisfies Delivery, [
      samples.buffer,
    ]);
  /** Said before work that may hold the machine up on purpose, so that the gap is no underrun. */
  const warnSpeaker = (): void => deliver(0, new Int16Array(), true);
  const play = (file: string, bytes: Uint8Array): void => {
    warnSpeaker();
    controller.play(file, bytes);
  };
  // Unlike the page's timers, a worker's keep their rate in a hidden tab.
  setInterval(() => {
    const count = pacer.samplesDue(performance.now());
    if (count > 0) controller.run(count);
  }, WALL_TICK_MS);

  const handlers: Running['handlers'] = {
    'connect-audio': ({ port }): void => {
      speaker = port;
      port.onmessage = ({ data: ordered }: MessageEvent<Order>): void =>
        deliver(ordered, controller.run(ordered), !controller.isLive);
    },
    pace: ({ pace }) => pacer.follow(pace, performance.now()),
    gesture: ({ gesture }) => controller.perform(gesture),
    'midi-in': ({ source, bytes }) => controller.receiveMidi(source, bytes),
    'midi-unplug': ({ source }) => controller.host.session.midiIn.unplug(source),
    'set-options': ({ settings }) => controller.host.restart(settings),
    'play-file': async ({ file }) => play(file.name, await readUserFile(file, MAX_PERFORMANCE_FILE_BYTES)),
    'play-demo': async () => play(DEMO_SCENARIO, await readScenario(DEMO_SCENARIO)),
    'stop-playing': () => controller.stopPlaying(),
    look,
    // The snapshot goes first, so that the page knows the outcome when it gets the answer.
    command: ({ id, command }): Promise<void> => {
      warnSpeaker();
      return answer(id, controller.command(command).finally(look));
    },
    ask: ({ id, name: inspector, args }) => answer(id, inspect(inspector, controller.debug, args, instrument)),
    request: ({ id, name: request, args }) => answer(id, runRequest(request, controller, args).finally(look)),
  };
  return { sources, handlers };
}

let running: Promise<Running | undefined> | undefined;

async function withSources(opened: Running | undefined): Promise<Running | undefined> {
  await opened?.sources.complete().catch(report);
  return opened;
}

// Requests that come while the ROMs or the sources load wait on the same promise, so they keep their order.
addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  if (request.type === 'open') {
    running = open(request).catch((error: unknown) => void report(error));
    return;
  }
  // Only a request that wants an answer can need the text.
  if ('id' in request) running = running?.then(withSources);
  running?.then((opened) => opened && dispatch(opened.handlers, request)).catch(report);
});
