import * as v from 'valibot';
import { InputError } from '../../base/input-error.ts';
import { REGISTER_NAMES, REGISTERS, type RegisterName } from '../../z80/register-file.ts';
import type { VectorCase } from '../../z80/vectors.ts';

function upTo(max: number): v.GenericSchema<number> {
  const message = `must be a whole number from 0 to ${max}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(0, message), v.maxValue(max, message));
}

const registers = Object.fromEntries(REGISTER_NAMES.map((name) => [name, upTo(REGISTERS[name].max)]));
const objectMessage = (issue: v.ObjectIssue): string =>
  issue.input === undefined ? 'is missing' : 'must be an object';

const VECTOR_CASE = v.object(
  {
    name: v.string('must be a string'),
    initial: v.object(
      {
        ...(registers as Record<RegisterName, v.GenericSchema<number>>),
        ram: v.array(v.tuple([upTo(0xffff), upTo(0xff)], 'must be [address, value]'), 'must be a list'),
      },
      objectMessage,
    ),
    ports: v.optional(
      v.array(
        v.tuple([upTo(0xffff), upTo(0xff), v.picklist(['r', 'w'], 'must be "r" or "w"')], 'must be a list of three'),
        'must be a list',
      ),
    ),
  },
  objectMessage,
);

/** Reads one line of a SingleStepTests file. Its `final` and `cycles`, the answers, are dropped unread. */
export function parseVectorCase(text: string, file: string, line: number): VectorCase {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new InputError(file, line, 'this line is not JSON');
  }
  const result = v.safeParse(VECTOR_CASE, data);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new InputError(file, line, `${v.getDotPath(issue) ?? 'a case'} ${issue.message}`);
}
