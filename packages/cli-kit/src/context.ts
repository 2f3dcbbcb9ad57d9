import { isatty } from 'node:tty';
import { needHeap } from '@wordwright/shared/runtime/heap';
import { type DecoderLoader, type Message, withoutCredentials } from '@wordwright/text-input';
import { errorCode, explain, FatalError, ShowHelp, Stop, UsageError, withFlags } from './errors.ts';
import { Input } from './input.ts';
import type { COMMON_OPTIONS, Flags, OptionTable } from './options.ts';
import { Progress } from './progress.ts';
import { printable, wantsColour } from './terminal.ts';

export type { Input };

type CommonFlags = Flags<typeof COMMON_OPTIONS>;

const BYTES_PER_ENTRY = 100;

function labelOf(path: string): string {
  return path === '-' ? 'standard input' : withoutCredentials(path);
}

/** A running command's arguments, inputs and two outputs. */
export class Context<Table extends OptionTable = OptionTable> {
  /** Whether stdout is a terminal. */
  readonly terminal = isatty(1);
  readonly progress = new Progress();
  /** Whether an input has failed. The command goes on, and exits with 1. */
  failed = false;
  /**
   * Decodes legacy encodings for the inputs that are opened after it is set. Without it, text that the platform's
   * decoder would get wrong is refused. A command that may have dependencies sets it at the start of `run`:
   * `context.loadDecoder = () => import('@exodus/bytes/encoding.js')`.
   */
  loadDecoder?: DecoderLoader;

  constructor(
    private readonly name: string,
    readonly flags: Flags<Table> & CommonFlags,
    readonly operands: readonly string[],
  ) {}

  /** Whether stdout should get colour. */
  get colour(): boolean {
    return wantsColour(this.flags.color, this.terminal);
  }

  /** Writes to stdout, and settles once the reader has room for more. */
  write(data: string | Uint8Array): Promise<void> {
    if (data.length === 0) return Promise.resolve();
    if (this.terminal) this.progress.clear();
    return new Promise((resolve, reject) => {
      process.stdout.write(data, (error) => {
        if (!error) resolve();
        else if (['EPIPE', 'ECONNRESET'].includes(errorCode(error))) reject(new Stop());
        else reject(new FatalError(`cannot write the output: ${explain(error)}`));
      });
    });
  }

  /** Writes one line to stderr. */
  notice(message: string): void {
    this.progress.clear();
    process.stderr.write(`${this.name}: ${printable(message)}\n`);
  }

  /** Reports a failure without ending the command. */
  fail(message: string): void {
    this.failed = true;
    this.notice(message);
  }

  /**
   * Handles each path in turn, or standard input when there is none. An input that fails is reported by name,
   * and the rest are still handled. With no path and a terminal as standard input, shows the help.
   */
  async forEachInput(paths: readonly string[], handle: (input: Input) => Promise<void>): Promise<void> {
    if (paths.length === 0 && isatty(0)) throw new ShowHelp();
    for (const path of paths.length === 0 ? ['-'] : paths) {
      try {
        await handle(this.#open(path));
      } catch (error) {
        if (error instanceof Stop || error instanceof FatalError || error instanceof UsageError) throw error;
        this.fail(`${labelOf(path)}: ${explain(error)}`);
      }
    }
  }

  /** Reads a list that the command cannot work without: its lines, trimmed, without the blank ones. */
  async readList(path: string): Promise<string[]> {
    const list: string[] = [];
    try {
      for await (const lines of this.#open(path).lines()) {
        // The list grows by copying, and whatever it is for makes something of each entry.
        needHeap((list.length + lines.length) * BYTES_PER_ENTRY);
        for (const line of lines) if (line.trim() !== '') list.push(line.trim());
      }
    } catch (error) {
      throw new FatalError(`${labelOf(path)}: ${explain(error)}`);
    }
    return list;
  }

  #open(path: string): Input {
    const onNotice = (message: Message): void => this.notice(`${labelOf(path)}: ${withFlags(message)}`);
    return new Input(
      path,
      { encoding: this.flags.encoding, loadDecoder: this.loadDecoder, onNotice },
      this.progress,
    );
  }
}
