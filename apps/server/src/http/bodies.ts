import { MOST_FILE_BYTES, MOST_FILES } from '@pecan/importing';
import { codeOf, invalidInput, Refusal } from '@pecan/kernel';
import { json, type Request, type RequestHandler, type Response, urlencoded } from 'express';
import multer from 'multer';

const MEGABYTE = 1024 * 1024;
export const MOST_BODY_BYTES = MEGABYTE;

const MOST_FORM_FIELDS = 20_000;

const readJson: RequestHandler = json({ limit: MOST_BODY_BYTES, inflate: false });
const readForm: RequestHandler = urlencoded({
  limit: MOST_BODY_BYTES,
  parameterLimit: MOST_FORM_FIELDS,
  extended: false,
  inflate: false,
});

const tooLarge = (what: string): Refusal => new Refusal('TOO_LARGE', `${what} Nothing was read. Send it in parts.`);
const TOO_LONG = `A request may be at most ${MOST_BODY_BYTES / MEGABYTE} MB, with ${MOST_FORM_FIELDS} fields.`;
const TOO_MUCH = `An upload may be at most ${MOST_FILE_BYTES / MEGABYTE} MB in all, in at most ${MOST_FILES} files.`;

function kindOf(request: Request, takesFiles: boolean): string | undefined {
  const length = request.get('content-length');
  if (length === '0' || (length === undefined && !request.get('transfer-encoding'))) return undefined;
  const kind = request.is(takesFiles ? ['multipart', 'json', 'urlencoded'] : ['json', 'urlencoded']);
  if (!kind) {
    const wanted = takesFiles ? 'multipart/form-data, with its files' : 'application/json';
    throw new Refusal('UNSUPPORTED_TYPE', `This route does not read that Content-Type. Send ${wanted}.`);
  }
  // The declared length is all that will be read, so it can be judged before a byte is.
  if (kind !== 'multipart') {
    if (Number(length) > MOST_BODY_BYTES) throw tooLarge(TOO_LONG);
  } else if (length === undefined) throw new Refusal('LENGTH_REQUIRED', 'An upload needs a Content-Length. Send one.');
  else if (Number(length) > MOST_FILE_BYTES + MEGABYTE) throw tooLarge(TOO_MUCH);
  return kind;
}

/** Gives what went wrong, if anything. The parsers tell of a limit only once the whole body has come, so this counts too. */
function parsed(kind: string, request: Request, response: Response): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let count = 0;
    if (kind !== 'multipart') {
      void (kind === 'json' ? readJson : readForm)(request, response, resolve);
      request.on('data', ({ length }: Buffer) => (count += length) > MOST_BODY_BYTES && reject(tooLarge(TOO_LONG)));
      return;
    }
    const reader = multer({
      ...{ limits: { files: MOST_FILES + 1, fields: 50, fieldSize: 10_000 }, defParamCharset: 'utf8' },
      fileFilter(_request, _file, keep) {
        if (++count > MOST_FILES) reject(tooLarge(TOO_MUCH));
        keep(null, count <= MOST_FILES);
      },
    });
    void reader.any()(request, response, resolve);
  });
}

export async function readBody(request: Request, response: Response, takesFiles: boolean): Promise<void> {
  const kind = kindOf(request, takesFiles);
  if (!kind) return;
  if (request.httpVersion === '1.1' && request.get('expect')) response.writeContinue();
  const error = await parsed(kind, request, response);
  if (error) {
    if (codeOf(error)?.startsWith('LIMIT_')) throw tooLarge(TOO_MUCH);
    if ((error as { status?: number }).status === 413) throw tooLarge(TOO_LONG);
    // The parser's own message would quote the body, which may hold a secret.
    throw invalidInput([{ place: 'Body', message: `It is not whole, uncompressed ${kind} in UTF-8. Send it again.` }]);
  }
  if (Array.isArray(request.body)) throw invalidInput([{ place: 'Body', message: 'It is a list. Send one object.' }]);
}
