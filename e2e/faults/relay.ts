import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Stands between an engine and the tests' PostgreSQL, so that their connections can be cut. */
export async function startRelay(database) {
  const address = new URL(database);
  const target = Number(address.port);
  const clients = new Set();
  const silent = new WeakSet();
  let losesCommit = false;
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ port: target, host: '127.0.0.1', noDelay: true });
    clients.add(client);
    for (const socket of [client, upstream]) socket.on('error', () => undefined);
    client.on('close', () => clients.delete(client) && upstream.destroy());
    upstream.on('close', () => client.destroy());
    let isMuted = false;
    client.on('data', (bytes) => {
      if (losesCommit && bytes.includes('commit')) [isMuted, losesCommit] = [true, false];
      if (!silent.has(client)) upstream.write(bytes);
    });
    upstream.on('data', (bytes) => (isMuted ? client.destroy() : client.write(bytes)));
  });
  const listen = (port) => once(server.listen(port, '127.0.0.1'), 'listening');
  await listen(0);
  address.port = String(server.address().port);
  const cut = () => clients.forEach((client) => client.resetAndDestroy());
  return {
    url: address.href,
    cut,
    /** The open connections stay open, and pass nothing on. */
    goSilent: () => clients.forEach((client) => silent.add(client)),
    /** The next commit reaches the database, but its answer does not come back. */
    loseCommitAnswer: () => void (losesCommit = true),
    down() {
      server.close();
      cut();
    },
    up: () => server.listening || listen(Number(address.port)),
  };
}
