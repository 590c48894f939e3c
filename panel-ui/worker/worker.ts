/** The thread in which the machine runs, clear of the page's frames. */

import { expose } from 'comlink';
import { InputError } from '../../emulator/base/input-error.ts';
import type { Debugger } from '../../emulator/debug/debugger.ts';
import { MAX_PERFORMANCE_FILE_BYTES } from '../../emulator/formats/limits.ts';
import { safeKnobsFor } from '../../emulator/runtime/battery.ts';
import { type BuiltInstrument, chartsOf, DEMO_SCENARIO } from '../../emulator/runtime/instrument.ts';
import { type LoadedSetup, loadSetup } from '../../emulator/runtime/setup.ts';
import { withRomFiles } from '../../roms/rom-files.ts';
import type { SampleBlock, SampleRequest } from '../audio/sample-queue.ts';
import { loadPanelInstrument } from '../instruments/catalogue.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import { readRomFile } from '../read-rom-file.ts';
import { Controller } from './controller.ts';
import type { InspectorName } from './inspectors/index.ts';
import { LazySources } from './lazy-sources.ts';
import type { AnsweredCalls, FileOutcome, InitialState, OneWayCalls, WorkerEvent } from './protocol.ts';
import type { RequestName } from './requests/index.ts';
import { loadStoredDrums } from './stored-drums.ts';
import { isTask, runTask } from './tasks.ts';
import { Pacer } from './transport/pacer.ts';
import { readUserFile } from './user-file.ts';

const WALL_TICK_MS = 8;
/** A page that is closed cannot wait for its worker, so a change is reported almost at once. */
const MEMORY_TICK_MS = 100;

function emit(message: WorkerEvent): void {
  postMessage(message);
}

function report(error: unknown): void {
  emit({ type: 'problem', message: error instanceof Error ? error.message : String(error) });
}

type Question = [debug: Debugger, args: unknown, instrument: PanelInstrument];

async function inspect(name: InspectorName, ...question: Question): Promise<unknown> {
  const { INSPECTORS } = await import('./inspectors/index.ts');
  const result = (INSPECTORS[name] as (...question: Question) => unknown)(...question);
  return isTask(result) ? runTask(result) : result;
}

async function runRequest(name: RequestName, controller: Controller, args: unknown): Promise<unknown> {
  const { REQUESTS } = await import('./requests/index.ts');
  const result = (REQUESTS[name] as (controller: Controller, args: unknown) => unknown)(controller, args);
  return isTask(result) ? runTask(result) : result;
}

/** A machine that cannot have its initial state starts as a new one. */
async function loadInitialState(instrument: BuiltInstrument, initial: InitialState): Promise<LoadedSetup> {
  if ('piece' in initial) {
    const patch =
      initial.isTemporary || instrument.isDrumless ? undefined : await loadStoredDrums(instrument).catch(report);
    return { instrument, ...initial.piece, patch: patch ?? undefined };
  }
  try {
    const setup = await loadSetup(instrument, { link: { name: 'The link', packed: initial.link } });
    const { edits, firmware, warning, breakpoints, blocks = {}, knobs = {} } = setup;
    const { selector, items } = instrument.battery;
    emit({ type: 'link-opened', edits, firmware, warning, breakpoints: breakpoints?.length });
    const selected = setup.selected ?? (items(blocks).length > 0 ? selector?.memory : '');
    return { ...setup, knobs: safeKnobsFor(instrument.battery, knobs), selected };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    emit({ type: 'link-opened', refusal: error.message });
    return { instrument };
  }
}

interface Running {
  readonly sources: LazySources;
  readonly oneWay: OneWayCalls;
  readonly answered: AnsweredCalls;
}

async function open(name: string, initial: InitialState = { isTemporary: true, piece: {} }): Promise<Running> {
  const definition = await loadPanelInstrument(name);
  const [instrument, sources, charts] = await Promise.all([
    withRomFiles(definition, readRomFile, !definition.isDrumless),
    LazySources.open(name),
    chartsOf(definition),
  ]);
  const setup = await loadInitialState(instrument, initial);
  const controller = new Controller(setup, { charts, sources }, instrument.panel, emit);
  if ('link' in initial) controller.memory.reportFirst();
  setInterval(() => controller.memory.check(), MEMORY_TICK_MS);
  const pacer = new Pacer(performance.now());
  const look = (): void => emit({ type: 'snapshot', snapshot: controller.snapshot() });
  let speaker: MessagePort | undefined;
  const deliver = (requested: SampleRequest, samples: SampleBlock['samples'], isResting: boolean): void =>
    speaker?.postMessage({ requested, samples, isResting, isWatched: controller.isWatched } satisfies SampleBlock, [
      samples.buffer,
    ]);
  /** Said before work that may hold the machine up on purpose, so that the gap is no underrun. */
  const warnSpeaker = (): void => deliver(0, new Int16Array(), true);
  const play = (file: string, bytes: Uint8Array, options = {}): FileOutcome => {
    warnSpeaker();
    return controller.play(file, bytes, options);
  };
  const openFile = async (file: File, options = {}): Promise<FileOutcome> =>
    play(file.name, (await readUserFile(file, MAX_PERFORMANCE_FILE_BYTES)).bytes, options);
  // Unlike the page's timers, a worker's keep their rate in a hidden tab.
  setInterval(() => {
    const count = pacer.samplesDue(performance.now());
    if (count > 0) controller.run(count);
  }, WALL_TICK_MS);

  const oneWay: OneWayCalls = {
    connectAudio(port): void {
      speaker = port;
      port.onmessage = ({ data: requested }: MessageEvent<SampleRequest>): void =>
        deliver(requested, controller.run(requested), !controller.isLive);
    },
    setPace: (pace) => pacer.follow(pace, performance.now()),
    input: (input) => controller.perform(input),
    receiveMidi: (source, bytes) => controller.receiveMidi(source, bytes),
    unplugMidi: (source) => controller.host.session.midiIn.unplug(source),
    setOptions: (settings) => controller.host.restart({ settings }),
    playFile: async (file, options) => void (await openFile(file, options)),
    editData: async (file, text) => controller.edit(file, text),
    checkMemory: async () => controller.memory.check(),
    restore: async (piece) => controller.restore(piece),
    playDemo: async () => play(DEMO_SCENARIO, await controller.readScenario(DEMO_SCENARIO)),
    stopPlaying: () => controller.stopPlaying(),
    look,
  };
  const answered: AnsweredCalls = {
    openFile,
    command(command): Promise<void> {
      warnSpeaker();
      return controller.command(command).finally(look);
    },
    ask: (inspector, args) => inspect(inspector, controller.debug, args, instrument) as Promise<never>,
    request: (request, ...[args]) => runRequest(request, controller, args).finally(look) as Promise<never>,
  };
  return { sources, oneWay, answered };
}

/** These may need the sources' text. */
const INSPECTING: readonly string[] = ['command', 'ask', 'request'] satisfies (keyof AnsweredCalls)[];

/** Calls that come while the ROMs or the sources load wait on this one promise, so they keep their order. */
let running: Promise<Running>;

function call(name: string, ...args: unknown[]): Promise<unknown> | undefined {
  const callIn = (calls: object): unknown => Reflect.get(calls, name)(...args);
  if (name === 'open') {
    running = open(...(args as Parameters<typeof open>));
    running.catch(report);
    return undefined;
  }
  if (name === 'openFile') return running.then(({ answered }) => callIn(answered));
  if (!INSPECTING.includes(name)) {
    // A failure to open has been reported already.
    const ignore = (): void => {};
    return running.then(({ oneWay }) => callIn(oneWay), ignore).catch(report);
  }
  running = running.then(async (opened) => {
    await opened.sources.complete().catch(report);
    return opened;
  });
  return running.then(({ answered }) => callIn(answered));
}

expose(new Proxy({}, { get: (_, name: string): unknown => call.bind(null, name) }));
