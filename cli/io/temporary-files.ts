/** A temporary file's name says which process made it, so that a later command can tell whether it is still in use. */
import { createHash, randomBytes } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync, readlinkSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { ifAllowed } from './files.ts';

/** The first release's names have no owner in them. */
const TEMPORARY_NAME = /^\.tokkyo-(?:([\da-f]{8})-(\d+)-)?[\da-f]{12}\.tmp$/;

/** How long a file may go unwritten when its process cannot be asked for. The first release wrote each in one go. */
const MAX_IDLE_MS = { firstRelease: 60_000, otherHost: 24 * 3_600_000 };

/** A process id means something only on one computer, and in one container there. */
const HOST = createHash('sha256')
  .update(`${hostname()} ${ifAllowed(() => readlinkSync('/proc/self/ns/pid'))}`)
  .digest('hex')
  .slice(0, 8);

export function temporaryPathIn(folder: string): string {
  return join(folder, `.tokkyo-${HOST}-${process.pid}-${randomBytes(6).toString('hex')}.tmp`);
}

/** Removes the files that a killed command has left. */
export function clearTemporaryFiles(folder: string): void {
  for (const name of ifAllowed(() => readdirSync(folder)) ?? []) {
    const [match, host, pid] = TEMPORARY_NAME.exec(name) ?? [];
    if (match === undefined) continue;
    const path = join(folder, name);
    const maxIdle = host === undefined ? MAX_IDLE_MS.firstRelease : MAX_IDLE_MS.otherHost;
    ifAllowed(() => {
      if (host === HOST ? hasEnded(Number(pid)) : Date.now() - lstatSync(path).mtimeMs > maxIdle) rmSync(path);
    });
  }
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks. A process that has ended still answers until its parent has waited for it.
    process.kill(pid, 0);
    return /\) Z [^)]*$/.test(ifAllowed(() => readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? '');
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
