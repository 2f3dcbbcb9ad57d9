// The option table, from which both the parser and the help are made.

interface Described {
  description: string;
  short?: string;
  /** What the help calls the value, such as `file`. */
  value?: string;
}

export type Option = Described &
  (
    | { type: 'boolean' }
    | { type: 'string' | 'regexp'; multiple?: true }
    | { type: 'integer' | 'number'; min?: number; max?: number }
    | { type: 'choice'; choices: readonly string[] }
  );

export type OptionTable = Readonly<Record<string, Option>>;

type ValueOf<Spec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends { type: infer Type extends keyof Values }
    ? Values[Type]
    : never;

interface Values {
  boolean: true;
  string: string;
  regexp: RegExp;
  integer: number;
  number: number;
}

/** The parsed options by long name. One that was not given is `undefined`. */
export type Flags<Table extends OptionTable> = {
  readonly [Name in keyof Table]?: Table[Name] extends { multiple: true }
    ? ValueOf<Table[Name]>[]
    : ValueOf<Table[Name]>;
};

export const COMMON_OPTIONS = {
  encoding: { type: 'string', value: 'name', description: 'read input as gbk, shift_jis, windows-1251, …' },
  color: { type: 'choice', choices: ['auto', 'always', 'never'], value: 'when', description: 'use colour' },
  help: { type: 'boolean', short: 'h', description: 'show this help' },
  version: { type: 'boolean', short: 'v', description: 'show the version' },
} as const satisfies OptionTable;
