import type { Settings } from '@pecan/app';
import type { Problem, Progress } from '@pecan/kernel';
import type { Task } from './tasks';

export interface Order {
  readonly settings: Settings;
  readonly task: Task;
}

/** What a worker sends back: progress, and then one of the others. */
export type Message =
  | { readonly progress: Progress }
  | { readonly result: unknown }
  | { readonly refusal: { readonly code: string; readonly message: string; readonly problems: readonly Problem[] } }
  | { readonly fault: string };
