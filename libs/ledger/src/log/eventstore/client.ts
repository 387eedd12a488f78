import { setImmediate as nextTurn } from 'node:timers/promises';
import type { EventStoreDBClient } from '@eventstore/db-client';
import { messageOf, Refusal, withoutPassword } from '@pecan/kernel';

export interface OpenClient {
  readonly client: EventStoreDBClient;
  /** A read that this cuts short ends with no error, as if it were whole. */
  close(): Promise<void>;
}

/** What version 6.2 of the client has no option for. */
interface Internals {
  supports: () => Promise<boolean>;
  createChannel: () => Promise<{ close(): void }>;
}

const OPTIONS = [
  ...['tls', 'tlsCAFile', 'userCertFile', 'userKeyFile', 'connectionName', 'nodePreference', 'throwOnAppendFailure'],
  ...['maxDiscoverAttempts', 'discoveryInterval', 'gossipTimeout'],
  ...['defaultDeadline', 'keepAliveInterval', 'keepAliveTimeout'],
].map((option) => option.toLowerCase());

/** The client would quote a piece of a password that is not escaped, and print the whole URL to warn of an option. */
function checked(url: string): string {
  if (!/^[\w+]+:\/\/([^:@]+:[^:@]+@)?[^@]*$/.test(url)) {
    throw new Error('It needs a scheme, and %40 for @ and %3A for : within a user or password');
  }
  for (const [, option = '', value] of url.slice(url.indexOf('@') + 1).matchAll(/[?&]([^=&]*)=([^&]*)/g)) {
    const name = option.toLowerCase();
    if (name === 'tlsverifycert') {
      if (value !== 'true') throw new Error('The certificate is always verified, so name its issuer in tlsCAFile');
    } else if (!OPTIONS.includes(name)) throw new Error(`It has no option ${option}`);
  }
  // The client sends the host as the TLS server name, and Node allows no address there.
  if (/[/@,](\d+(\.\d+){3}|\[[\da-f:]+\])[:,/?]/i.test(`${url.split('?')[0] ?? ''}/`) && !/[?&]tls=false/i.test(url))
    throw new Error('With TLS, give each server by the name on its certificate and not by its address');
  return url.replace(/^kurrentdb/, 'esdb');
}

export async function openClient(url: string): Promise<OpenClient> {
  const { EventStoreDBClient: Client } = await import('@eventstore/db-client');
  try {
    return adjusted(Client.connectionString(checked(url)));
  } catch (error) {
    const cause = withoutPassword(messageOf(error), url).replace(/\.?$/, '.');
    throw new Refusal(
      'BAD_SETTING',
      `The EventStoreDB URL cannot be used: ${cause} Write it like esdb://user:password@host:2113.`,
    );
  }
}

function adjusted(client: EventStoreDBClient): OpenClient {
  const internals = client as unknown as Internals;
  // Plain appends only. The batch path keeps one list of waiting appends for the whole process: when any client's
  // call ends it fails every district's, and a reply that comes after that is an uncaught error.
  internals.supports = async () => false;
  // `dispose` leaves the connection open.
  const { createChannel } = internals;
  let channel: ReturnType<typeof createChannel> | undefined;
  internals.createChannel = () => (channel = createChannel());
  return {
    client,
    close: async () => {
      await client.dispose();
      // Not awaited, because it may still be looking for the leader. An append that waits for it must start first.
      void Promise.allSettled([channel?.then((open) => nextTurn().then(() => open.close()))]);
    },
  };
}
