// Finds and reads the files that a document includes.
import { InputError } from '@wordwright/text-input/internal';
import { MIB, tooLarge } from '../../errors.ts';
import { aboutIncluded, type IncludedFile, type Includes, type Source } from '../../source.ts';
import { withoutComments } from './comments.ts';
import type { Cursor } from './cursor.ts';

export const MAX_BYTES = 64 * MIB;

/** A request for a file, with names as they are written. */
export interface Inclusion {
  command: string;
  folder: string;
  name: string;
}

/** A file that is being read. */
export interface OpenFile {
  id: string | undefined;
  /** Where the files that it includes are looked for, in order. These are paths from the main file's folder. */
  folders: readonly string[];
}

const TAKES_FOLDER = /^(?:sub)?(?:import|inputfrom|includefrom)$/;
export const INCLUDING_COMMANDS =
  `input include subfile subfileinclude import subimport inputfrom subinputfrom
  includefrom subincludefrom`.split(/\s+/);

const PROBLEMS = {
  missing: 'which is missing; check its name',
  outside: "which is not read because it is outside the main file's folder",
  unreadable: 'which may not be read; check its permissions',
  cycle: 'which includes itself, so it is read only once',
};
/** A document that names very many files gets no more notices than this. */
const MAX_NOTICES = 20;
/** No file system takes a longer path. */
const MAX_PATH_LENGTH = 5000;

/** Reads the arguments of an including command. */
export function readInclusion(command: string, cursor: Cursor): Inclusion | undefined {
  cursor.take(/\*/y);
  const folder = TAKES_FOLDER.test(command) ? cursor.group() : '';
  // TeX's own \input takes a name without braces.
  const name =
    cursor.group() ?? (command === 'input' ? cursor.take(/ *("[^"\n]+"|[^\s{}\\#]+)/y)?.[1] : undefined);
  if (folder === undefined || name === undefined) return undefined;
  return { command, folder: folder.slice(0, MAX_PATH_LENGTH), name: name.slice(0, MAX_PATH_LENGTH) };
}

function joined(folder: string, path: string): string {
  return folder === '' || path.startsWith('/') ? path : `${folder}/${path}`;
}

export class IncludedFiles {
  readonly main: OpenFile;
  readonly #includes: Includes | undefined;
  readonly #found = new Map<string, ReturnType<Includes['find']>>();
  readonly #texts = new Map<string, string>();
  readonly #notices = new Set<string>();

  /** @param length The length of all the files that have been read, each counted once. */
  constructor(
    private readonly source: Source,
    public length: number,
  ) {
    this.#includes = source.settings.includes?.();
    this.main = { id: this.#includes?.mainId, folders: [''] };
  }

  /**
   * The text of a file, without its comments. If it cannot be had, the user is told.
   *
   * @param openFiles The files that are being read, from the main one to the one that asks.
   */
  async open(
    inclusion: Inclusion,
    openFiles: readonly OpenFile[],
  ): Promise<{ text: string; file: OpenFile } | undefined> {
    const { command } = inclusion;
    if (!this.#includes) return this.#recommendOption(command);
    const { folders } = openFiles[openFiles.length - 1];
    const name = joined(
      inclusion.folder.trim().replace(/\/$/, ''),
      inclusion.name.trim().replaceAll('"', ''),
    );
    // \import starts from the main file's folder, and the others from that of the latest import.
    const places = /^(?:import|inputfrom|includefrom)$/.test(command) ? [''] : folders;
    const found = this.#find(this.#includes, places, name);
    if (typeof found === 'string') return this.#report(name, found);
    const { path, id } = found;
    if (openFiles.some((file) => file.id === id)) return this.#report(name, 'cycle');
    const text = this.#texts.get(id) ?? (await this.#read(found));
    if (command === 'input' || command === 'include') return { text, file: { id, folders } };
    const ownFolder = command.startsWith('subfile')
      ? path.replace(/\/?[^/]*$/, '')
      : joined(found.place, inclusion.folder.trim());
    return { text, file: { id, folders: [ownFolder, ...folders] } };
  }

  /** TeX tries a name with `.tex` first. */
  #find(
    includes: Includes,
    places: readonly string[],
    name: string,
  ): (IncludedFile & { place: string; path: string }) | keyof typeof PROBLEMS {
    let problem: keyof typeof PROBLEMS = 'missing';
    for (const place of places) {
      for (const path of [`${joined(place, name)}.tex`, joined(place, name)]) {
        const file = this.#found.get(path) ?? includes.find(path);
        this.#found.set(path, file);
        if (typeof file !== 'string') return { ...file, place, path };
        if (problem === 'missing') problem = file;
      }
    }
    return problem;
  }

  async #read({ id, bytes, path }: IncludedFile & { path: string }): Promise<string> {
    let written: string;
    try {
      written = await this.source.included(bytes, path).wholeText(MAX_BYTES, 'LaTeX');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(aboutIncluded(path, error.advice ?? error.message), {
        code: error.code,
        cause: error,
      });
    }
    this.length += written.length;
    if (this.length > MAX_BYTES) throw tooLarge(MAX_BYTES, 'LaTeX with the files that it includes');
    const text = withoutComments(written);
    this.#texts.set(id, text);
    return text;
  }

  #recommendOption(command: string): undefined {
    if (this.#notices.size > 0) return;
    this.#notices.add(command);
    this.source.notice({
      before: `includes other files with \\${command}, which are not read; for a local file,`,
      option: 'followIncludes',
      after: ' reads them',
    });
  }

  #report(name: string, problem: keyof typeof PROBLEMS): undefined {
    const notice =
      this.#notices.size < MAX_NOTICES
        ? `includes ${name}, ${PROBLEMS[problem]}`
        : 'includes more files that are not read';
    if (!this.#notices.has(notice)) this.source.notice(notice);
    this.#notices.add(notice);
  }
}
