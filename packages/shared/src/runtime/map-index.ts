/** `list.map(fn)` passes each item's index in the place of the options, so a number there means that there are none. */
export function withoutMapIndex<Options>(options: Options | number): Options | undefined {
  return typeof options === 'number' ? undefined : options;
}
