// These tests know only the built product, so they hold however the source is arranged.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { COMMAND } from '../support/built.ts';
import { jsonLines, tokkyo } from '../support/cli.ts';

export const INSTRUMENTS = ['rhythm', 'sequencer', 'tone-module', 'organ', 'arpeggio'];

/** What the release traced by default. They are named, so that a later default may have more. */
const EVENTS = 'drum,note-on,note-off,irq,overrun,midi-out,led,lcd,peek,change';

export const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const fixtureText = (name: string) => readFileSync(fixture(name), 'utf8');
export const fixtureJson = (name: string) => JSON.parse(fixtureText(name));

export const sha256 = (data: string | Uint8Array) => createHash('sha256').update(data).digest('hex');

/**
 * Runs `tokkyo run`, and gives the SHA-256 of its trace and of its WAV file. `notes` is that of the drums and notes
 * without their times: if it alone is unchanged, the same music was played at other T-states.
 */
export function digestsOfRun(scratch: (name: string) => string, ...args: string[]) {
  const [trace, wav] = [scratch('run.jsonl'), scratch('run.wav')];
  const { status, stderr } = tokkyo('run', ...args, '--events', EVENTS, '--trace', trace, '--wav', wav);
  if (status !== 0) throw new Error(`tokkyo run ended with status ${status}: ${stderr}`);
  const notes = jsonLines(readFileSync(trace, 'utf8'))
    .filter(({ type }) => type === 'drum' || type === 'note-on')
    .map(({ type, instrument, key, volume, velocity }) => `${type} ${instrument ?? key} ${volume ?? velocity}`);
  return {
    noteCount: notes.length,
    notes: sha256(notes.join('\n')),
    trace: sha256(readFileSync(trace)),
    wav: sha256(readFileSync(wav)),
  };
}

/** Gives a script to `tokkyo debug --json`. Of each answer it keeps what depends on no folder and no wording. */
export function debugAnswers(script: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, 'debug', ...args, '--json'], {
    encoding: 'utf8',
    input: script,
  });
  if (status !== 0) throw new Error(`tokkyo debug ended with status ${status}: ${stderr}`);
  return jsonLines(stdout).map(({ command, error, t, pc, due, value, breakpoint, stop, source }) => ({
    command,
    error,
    t,
    pc,
    due,
    value,
    address: breakpoint?.address,
    reason: stop?.reason,
    id: stop?.id ?? breakpoint?.id,
    line: source && `${source.file.split('/').at(-1)}:${source.line}`,
  }));
}

/** The memory file that `local-storage.json` holds for an instrument. */
export function storedMemory(name: string) {
  const items = Object.entries<string>(fixtureJson('local-storage.json'));
  const [[, item]] = items.filter(([key]) => key.startsWith(`tokkyo.memory/${name}/`));
  return Buffer.from(JSON.parse(item).memory, 'base64url');
}
