import { commands } from '@pecan/app';
import { type Problem, Refusal } from '@pecan/kernel';
import { commandNamed, type Upload } from '@pecan/ledger';
import type { Visitor } from '../http/visitor';
import { orRefusal } from './forms';
import { type Preview, Previews } from './previews';

/** Previews what was typed into a form as the import of a file. `placed` moves a problem from its cell to its field. */
export async function previewTyped(
  visitor: Visitor,
  file: Upload,
  back: string,
  placed: (problem: Problem) => Problem,
): Promise<Preview> {
  const preview = await orRefusal(() =>
    new Previews(visitor).make(commandNamed('import', commands), { files: [file] }, back),
  );
  if (!(preview instanceof Refusal)) return preview;
  const message =
    preview.code === 'IMPORT_REFUSED' ? 'Nothing was saved. Correct this and try again.' : preview.message;
  throw new Refusal(preview.code, message, preview.problems.map(placed));
}
