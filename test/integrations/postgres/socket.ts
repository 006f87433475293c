import type { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';

export interface Socket {
  /** Connection options, complete so that no driver falls back on the environment. */
  readonly address: { host: string; port: number; user: string; database: string; ssl: false };
  stop(): Promise<void>;
}

/** Serves a PGlite on a free loopback port. */
export async function serve(db: PGlite): Promise<Socket> {
  const host = '127.0.0.1';
  const server = new PGLiteSocketServer({ db, host, port: 0, maxConnections: 8 });
  await server.start();
  const port = Number(server.getServerConn().split(':').at(-1));
  if (!(port > 0)) throw new Error(`no port in ${server.getServerConn()}`);
  return {
    address: { host, port, user: 'postgres', database: 'postgres', ssl: false },
    stop: () => server.stop(),
  };
}
