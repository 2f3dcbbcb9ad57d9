/** Whether an operand is a URL, of any scheme, and not a path. */
export function isUrl(operand: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(operand);
}

/** An operand as it may be printed: a URL loses its user name and password. */
export function withoutCredentials(operand: string): string {
  if (!operand.includes('@') || !operand.includes('://')) return operand;
  if (!URL.canParse(operand)) return operand.replace(/(?<=:\/\/).*@/s, '');
  const url = new URL(operand);
  if (url.username === '' && url.password === '') return operand;
  url.username = '';
  url.password = '';
  return url.href;
}

export function isHttpUrl(url: string): boolean {
  return URL.canParse(url) && /^https?:$/.test(new URL(url).protocol);
}
