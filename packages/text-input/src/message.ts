/** The options of `readProse` and of the counter that a message may recommend. */
export type OptionName = 'encoding' | 'format' | 'timeout' | 'followIncludes';

/** What a command or a function calls those options, where that is not "the encoding option" and so on. */
export type OptionNames = Partial<Record<OptionName, string>>;

/** A message that recommends an option. Whoever shows it puts the option's name between the two texts. */
export interface Advice {
  before: string;
  option: OptionName;
  after?: string;
}

/** The text of an error or a notice. It is plain data, so it can pass between threads. */
export type Message = string | Advice;

export function messageText(message: Message, names: OptionNames = {}): string {
  if (typeof message === 'string') return message;
  const { before, option, after = '' } = message;
  return `${before} ${names[option] ?? `the ${option} option`}${after}`;
}
