import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';

export const HOST = '127.0.0.1';

export interface Account {
  readonly user: string;
  readonly password: string;
}

export function userInfo(account?: Account): string {
  return account ? `${encodeURIComponent(account.user)}:${encodeURIComponent(account.password)}@` : '';
}

/** A loopback port that can go away as a crashed server does, and come back under the same number. */
export class Listener {
  port = 0;
  private server: Server | undefined;
  private readonly sockets = new Set<Socket>();

  constructor(private readonly accept: (socket: Socket) => void) {}

  get connections(): number {
    return this.sockets.size;
  }

  async start(): Promise<void> {
    if (this.server) return;
    this.server = createServer({ noDelay: true }, (socket) => {
      this.sockets.add(socket);
      socket.on('close', () => this.sockets.delete(socket));
      // A client that is killed resets its connection.
      socket.on('error', () => socket.destroy());
      this.accept(socket);
    });
    await once(this.server.listen(this.port, HOST), 'listening');
    this.port = (this.server.address() as AddressInfo).port;
  }

  dropConnections(): void {
    for (const socket of this.sockets) socket.destroy();
  }

  async stop(): Promise<void> {
    const { server } = this;
    if (!server) return;
    this.server = undefined;
    const closed = new Promise((resolve) => server.close(resolve));
    this.dropConnections();
    await closed;
  }
}
