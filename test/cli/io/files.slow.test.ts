import { lstatSync, statSync, utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMAND } from '../../support/built.ts';
import { WAIT, workFolders } from './support.ts';

const folder = workFolders();
const SHORT_RUN = 'tokkyo run rhythm --seconds 0.2';

describe.skipIf(process.platform !== 'linux')('output files', () => {
  test.each([
    ['rom rhythm -o', 'out.hex'],
    ['chart rhythm 13 -o', 'out.svg'],
    ['asm big.asm -o', 'out.bin'],
    ['site -o', 'out.zip'],
    ['archive --seconds 0 -o', 'out.zip'],
    ['run rhythm --seconds 0.1 --save-state', 'out.state'],
    ['debug rhythm < /dev/null --save-state', 'out.state'],
  ])('%s %s, with no room, leaves the old file', (command, output) => {
    const here = folder({ [output]: 'old', 'big.asm': ' ds 5000' });
    const { status, stderr } = here.shell(`ulimit -f 1; tokkyo ${command} ${output}`);

    expect([status, stderr]).toEqual([2, expect.stringContaining(`${output}: cannot write it: file too large`)]);
    expect([here.text(output), here.list()]).toEqual(['old', ['big.asm', output]]);
  });

  test('a file that may be written is replaced, though its folder may not be', () => {
    const here = folder({ 'out.hex': 'old' });
    // Root may write anywhere unless it gives that up.
    const asUser = process.getuid() === 0 ? 'setpriv --bounding-set -dac_override ' : '';
    const rom = `${asUser}'${process.execPath}' '${COMMAND}' rom rhythm -o`;
    const { stdout } = here.shell(`chmod 555 .; ${rom} out.hex; echo $?; ${rom} new.hex; echo $?; chmod 755 .`);

    expect([stdout, here.list()]).toEqual(['0\n2\n', ['out.hex']]);
    expect(here.text('out.hex')).toMatch(/:00000001FF\s*$/);
  });

  test('asm replaces none of its files unless it can write all, and a closed pipe stops none', () => {
    const here = folder({ 'big.asm': ' ds 5000', 'long.asm': ' nop\n'.repeat(20_000), 'out.sym': 'old' });
    const { stderr } = here.shell('ulimit -f 1; tokkyo asm big.asm -o out.bin --symbols out.sym');

    expect([here.text('out.sym'), stderr]).toEqual(['old', expect.stringContaining('out.sym: not written')]);
    expect(here.shell('tokkyo asm long.asm -o out.bin --listing - | head -1').status).toBe(0);
    expect(here.bytes('out.bin')).toHaveLength(20_000);
  });

  test('a folder that cannot be written whole is not left in part', () => {
    const here = folder();

    expect(here.shell('ulimit -f 50; tokkyo site -o public').status).toBe(2);
    expect(here.shell('mkdir empty; ulimit -f 50; tokkyo site -o empty; ls -A empty').stdout).toBe('');
    expect(here.list()).toEqual(['empty']);
  });

  test('disasm says that its output is not whole', () => {
    const here = folder({ 'zeros.bin': new Uint8Array(5000) });
    const { status, stderr } = here.shell('ulimit -f 1; tokkyo disasm zeros.bin > out.asm');

    expect([status, stderr]).toEqual([2, 'standard output: cannot write it: file too large\n']);
  });

  test('a mismatch is a failure even if nobody reads the report', () => {
    const here = folder({ 'halt.bin': Uint8Array.of(0x76), 'short.play': '300ms end' });

    expect(here.shell('tokkyo compare rhythm short.play --rom halt.bin | true').status).toBe(1);
  });

  test('links, pipes, devices and permissions stay what they are', () => {
    const here = folder({ 'real.wav': 'old' });
    const { status } = here.shell(`set -e; chmod 600 real.wav; ln -s real.wav link.wav; ln -s new.csv dangling.csv
      mkfifo fifo; cat fifo > piped.jsonl &
      ${SHORT_RUN} --wav link.wav --data-out dangling.csv --trace fifo --midi-out /dev/null --save-state /dev/null; wait
      ${SHORT_RUN} --wav /dev/stdout | cmp - real.wav
      touch held.wav; ln held.wav same.wav; ${SHORT_RUN} --wav /dev/stdout > held.wav; cmp same.wav real.wav`);

    expect(status).toBe(0);
    expect(['link.wav', 'dangling.csv'].map((name) => lstatSync(here.path(name)).isSymbolicLink())).toEqual([
      true,
      true,
    ]);
    expect([statSync(here.path('real.wav')).mode & 0o777, statSync(here.path('fifo')).isFIFO()]).toEqual([0o600, true]);
    expect([here.text('new.csv'), here.text('piped.jsonl')]).toEqual([
      expect.stringContaining('Sound'),
      expect.stringContaining('"led"'),
    ]);
  });

  test.each([
    [`${SHORT_RUN} --wav - --events drum`, 'standard output'],
    [`${SHORT_RUN} --wav /dev/stdout --events drum | cat`, 'standard output'],
    [`${SHORT_RUN} --wav out --trace - > out`, 'standard output'],
    ['tokkyo debug rhythm --save-state - < /dev/null', 'standard output'],
    ['echo regs > script; tokkyo debug rhythm --save-state script < script', 'overwrite the input'],
    [`touch out; ln -s out link; ${SHORT_RUN} --wav out --trace link`, 'another output'],
    [`ln -s out link; ${SHORT_RUN} --wav out --trace link`, 'another output'],
    [`ln -s out one; ln -s ./one two; ${SHORT_RUN} --memory one --save-state two`, 'another output'],
    [`ln -s . here; ${SHORT_RUN} --wav out --midi-out here/out`, 'another output'],
    [`mkfifo fifo; ${SHORT_RUN} --wav fifo --trace fifo`, 'another output'],
    ['echo " nop" > a.asm; ln -s out link; tokkyo asm a.asm -o out --listing link', 'another output'],
    ['ln -s loop loop; tokkyo rom rhythm -o loop', 'too many symbolic links'],
    ['ln -s absent/out link; tokkyo rom rhythm -o link', 'no such file'],
  ])('%s is refused', (line, cause) => {
    const { status, stdout, stderr } = folder().shell(line);

    expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringContaining(cause)]]);
  });

  test('a save clears the temporary files of a killed command, but not those of a running one', async () => {
    const [stale, fresh] = ['.tokkyo-0123456789ab.tmp', '.tokkyo-ba9876543210.tmp'];
    const here = folder({ [stale]: '', [fresh]: '', '.tokkyo-mine.tmp': '' });
    const { stop } = here.start('run rhythm --seconds 40000 --wav long.wav');
    await expect.poll(here.temporaryBytes, WAIT).toBeGreaterThan(0);
    for (const name of [stale, '.tokkyo-mine.tmp']) utimesSync(here.path(name), 0, 0);

    here.shell(`${SHORT_RUN} --memory my.memory`);
    expect(here.temporaryBytes()).toBeGreaterThan(0);
    await stop('SIGKILL');
    here.shell(`${SHORT_RUN} --memory my.memory`);

    expect(here.list()).toEqual([fresh, '.tokkyo-mine.tmp', 'my.memory']);
  });
});
