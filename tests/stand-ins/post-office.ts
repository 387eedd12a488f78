import type { AddressInfo } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

interface Parsed {
  readonly subject: string;
  readonly text: string;
  readonly from: { readonly value: { name: string; address: string }[] };
  readonly headers: Map<string, unknown>;
  readonly attachments: { filename: string; contentType: string; content: Buffer }[];
}

export const PASSWORD = 'open/sesame 7';

/** A real SMTP server on loopback. */
export class PostOffice {
  readonly received: (Parsed & { to: string[] })[] = [];
  readonly unknownAddresses = new Set<string>();
  /** It lets Pecan sign in, and then drops the connection at each message. */
  isFailing = false;
  attempts = 0;
  private port = 0;

  private readonly server: SMTPServer = new SMTPServer({
    ...{ disabledCommands: ['STARTTLS'], allowInsecureAuth: true, disableReverseLookup: true, closeTimeout: 100 },
    // Like a careless server, it repeats a wrong password.
    onAuth: ({ username, password }, _session, done) =>
      password === PASSWORD ? done(null, { user: username }) : done(new Error(`${password} is wrong`)),
    onRcptTo: ({ address }, _session, done) =>
      done(this.unknownAddresses.has(address) ? new Error('No such mailbox') : undefined),
    onData: (stream, { envelope }, done) => {
      void simpleParser(stream).then((mail) => {
        this.attempts++;
        if (this.isFailing) return this.server.connections.forEach((one: { close(): void }) => one.close());
        this.received.push({ ...mail, to: envelope.rcptTo.map(({ address }) => address) });
        done();
      });
    },
  });

  static async open() {
    const office = new PostOffice();
    await new Promise<void>((listening) => office.server.listen(0, '127.0.0.1', listening));
    office.port = (office.server.server.address() as AddressInfo).port;
    return office;
  }

  url(password = PASSWORD) {
    return `smtp://pecan:${encodeURIComponent(password)}@127.0.0.1:${this.port}`;
  }

  /** Who got something since this was last asked. */
  collect() {
    return this.received.splice(0).flatMap(({ to }) => to);
  }

  close() {
    return new Promise<void>((closed) => this.server.close(closed));
  }
}
