import { type FieldType, Unreadable } from '@pecan/kernel';

/** What a preview showed: the commit that it read, when, and a digest of its events. */
export interface Review {
  readonly commit: number;
  readonly time: string;
  readonly digest: string;
}

export const reviewType: FieldType<Review> = {
  hint: 'review code',
  show: reviewCode,
  parse(given) {
    const [, commit, time, digest] = /^(\d{1,7})-([a-z\d]{1,9})-([a-f\d]{32})$/.exec(given) ?? [];
    if (!time || !digest) throw new Unreadable('is not a review code. Copy it from the preview.');
    return { commit: Number(commit), time: new Date(parseInt(time, 36)).toISOString(), digest };
  },
};

export function reviewCode({ commit, time, digest }: Review): string {
  return `${commit}-${Date.parse(time).toString(36)}-${digest}`;
}
