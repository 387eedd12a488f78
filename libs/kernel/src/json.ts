/** The object in some text that may have been damaged, or nothing. The caller must still check its fields. */
export function jsonObjectIn<T extends object>(text: string | undefined): Partial<T> | undefined {
  try {
    const value: unknown = JSON.parse(text ?? '');
    return typeof value === 'object' && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}
