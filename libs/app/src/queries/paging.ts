import { defaulted, types, type Values } from '@pecan/kernel';

export const MOST_ON_A_PAGE = 1000;

export const pagingParameters = {
  offset: defaulted('Offset', types.wholeNumber(0, 99_999_999), 0, 'how many to skip'),
  limit: defaulted('Limit', types.wholeNumber(1, MOST_ON_A_PAGE), 100, `how many to give, at most ${MOST_ON_A_PAGE}`),
};

export type Paging = Values<typeof pagingParameters>;

export interface Page<T> extends Paging {
  readonly total: number;
  readonly items: readonly T[];
}

export function pageOf<T>(all: readonly T[], { offset, limit }: Paging): Page<T> {
  return { total: all.length, offset, limit, items: all.slice(offset, offset + limit) };
}
