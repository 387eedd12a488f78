/** What a route answers. It is plain data, so that a slow one can be kept until its user comes back for it. */
export type Reply = {
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** Cookies to set, or with no value to clear. */
  readonly cookies?: Readonly<Record<string, string | undefined>>;
} & (
  | { readonly view: string; readonly data: object; readonly isFragment?: boolean; readonly under?: string }
  | { readonly json: unknown; readonly type?: string }
  | { readonly file: Uint8Array; readonly name: string }
  | { readonly redirect: string }
);

export function page(view: string, data: { readonly title: string } & Record<string, unknown>, status?: number): Reply {
  return { view, data, status };
}

/** A page that the menu shows as a part of another, as a review is of its form. */
export const under = (address: string, reply: Reply): Reply => ('view' in reply ? { ...reply, under: address } : reply);

/** A part of a page, for htmx. */
export function fragment(view: string, data: object): Reply {
  return { view: `partials/${view}`, data, isFragment: true };
}

type Parameter = string | number | boolean | undefined;

/** A path with a query. What is blank is left out. */
export function link(path: string, query: Readonly<Record<string, unknown>> = {}): string {
  const pairs = Object.entries(query as Record<string, Parameter>).flatMap(([name, value]): [string, string][] =>
    value === undefined || value === '' ? [] : [[name, String(value)]],
  );
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs).toString()}` : path;
}

/** An address that a user handed in, if it is one of this site's. */
export function localAddress(given: string | undefined): string {
  return given && /^\/(?![/\\])[\x21-\x7e]*$/.test(given) ? given : '/';
}
