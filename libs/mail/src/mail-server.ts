import { messageOf, readField, Refusal, required, shownUrl, types, withoutPassword } from '@pecan/kernel';
import type { Transporter } from 'nodemailer';

export interface Attachment {
  readonly filename: string;
  readonly content: Uint8Array;
}

export interface Message {
  readonly to: string;
  readonly subject: string;
  readonly text: string;
  readonly attachment?: Attachment;
}

const TIMEOUT_MS = 20_000;
const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/** The district's SMTP server. */
export class MailServer {
  private transporter: Transporter | undefined;

  private constructor(
    private readonly url: string,
    private readonly from: { readonly name: string; readonly address: string },
  ) {}

  static fromEnvironment(
    sender: string,
    { PECAN_SMTP_URL: url = '', PECAN_MAIL_FROM: from = '' } = process.env,
  ): MailServer {
    const parsed = URL.parse(url);
    if (!parsed?.hostname || !/^smtps?:$/.test(parsed.protocol))
      throw new Refusal(
        'NO_MAIL_SERVER',
        'E-mail needs a server. Set PECAN_SMTP_URL, like smtps://user:password@mail.example.org.',
      );
    if ('problem' in readField(required('From', types.email), from))
      throw new Refusal('NO_MAIL_SERVER', 'E-mail needs a sender. Set PECAN_MAIL_FROM, like payroll@example.org.');
    // Salaries must not cross a network in the clear unless the district says so.
    const defaults = {
      pool: true,
      requireTLS: !LOOPBACK.includes(parsed.hostname),
      connectionTimeout: TIMEOUT_MS,
      greetingTimeout: TIMEOUT_MS,
    };
    for (const [name, value] of Object.entries(defaults))
      if (!parsed.searchParams.has(name)) parsed.searchParams.set(name, String(value));
    return new MailServer(parsed.href, { name: sender, address: from.trim() });
  }

  /** Refuses before anything is queued, if the server cannot be reached or does not let Pecan in. */
  async check(): Promise<void> {
    try {
      await (await this.connected()).verify();
    } catch (error) {
      const cause = `The mail server ${shownUrl(this.url)} did not answer as it should: ${this.worded(error)}`;
      throw new Refusal('MAIL_SERVER_UNAVAILABLE', `${cause}. Nothing was sent. Check PECAN_SMTP_URL, and try again.`);
    } finally {
      this.close();
    }
  }

  /** Gives what went wrong, if anything did. A fault that is not about this one address will meet the next message too. */
  async send({
    to,
    subject,
    text,
    attachment,
  }: Message): Promise<{ problem: string; isOfServer: boolean } | undefined> {
    const attachments = attachment ? [{ filename: attachment.filename, content: Buffer.from(attachment.content) }] : [];
    try {
      await (
        await this.connected()
      ).sendMail({ from: this.from, to: { name: '', address: to }, subject, text, attachments });
      return undefined;
    } catch (error) {
      return {
        problem: this.worded(error),
        isOfServer: !/^E(ENVELOPE|MESSAGE)$/.test(String((error as { code?: string }).code)),
      };
    }
  }

  close(): void {
    this.transporter?.close();
    this.transporter = undefined;
  }

  private async connected(): Promise<Transporter> {
    const { createTransport } = await import('nodemailer');
    return (this.transporter ??= createTransport(this.url));
  }

  private worded(error: unknown): string {
    return withoutPassword(messageOf(error), this.url).slice(0, 200);
  }
}
