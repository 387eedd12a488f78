import type { Fields, Permission } from '@pecan/kernel';
import type { Given, Vantage } from '@pecan/ledger';
import type { Pecan } from './pecan';

export interface ReportsFile {
  readonly bytes: Uint8Array;
  readonly name: string;
  readonly sheets: number;
}

/** Several reports as one PDF with bookmarks. Its command and its API route come from this. */
export interface Binder {
  readonly name: string;
  readonly description: string;
  readonly needs: Permission;
  readonly parameters: Fields;
  file(pecan: Pecan, given: Given, vantage: Vantage, actor: string): Promise<ReportsFile>;
}
