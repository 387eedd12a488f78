/** A server's URL as a message may show it: no user, password or options. */
export function shownUrl(url: string): string {
  const [, scheme = '', rest = ''] = /^([\w+]+:\/\/)?(.*)$/s.exec(url) ?? [];
  return scheme + rest.slice(rest.lastIndexOf('@') + 1).replace(/\?.*$/s, '');
}

/** A driver's own words, which sometimes quote the URL or a part of it, without the password. */
export function withoutPassword(message: string, url: string): string {
  const password = /^[\w+]+:\/\/[^:@]*:(.+)@/s.exec(url)?.[1];
  const shown = message.replaceAll(url, shownUrl(url));
  return password ? shown.replaceAll(password, '****') : shown;
}
