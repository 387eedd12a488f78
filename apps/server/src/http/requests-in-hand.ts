import type { Server, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

const GRACE_MS = 10_000;

/** The requests that have begun and are not yet answered in full. */
export class RequestsInHand {
  private readonly open = new Set<ServerResponse>();

  constructor(server: Server) {
    server.on('request', (_, response) => {
      this.open.add(response);
      response.on('close', () => this.open.delete(response));
    });
  }

  /** Waits for those of this moment, but not long for one whose client has stalled. */
  async answered(): Promise<void> {
    const ends = [...this.open].map((response) => new Promise((resolve) => response.on('close', resolve)));
    await Promise.race([Promise.all(ends), sleep(GRACE_MS, undefined, { ref: false })]);
  }
}
