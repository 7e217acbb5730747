import type { IncomingMessage, Server } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Reply {
  status: number;
  type?: string;
  body?: string;
}

export const plainText = (status: number, body: string): Reply => ({ status, type: 'text/plain', body });
export const json = (status: number, body: string): Reply => ({ status, type: 'application/json', body });
export const odataError = (status: number, message: string) =>
  json(status, JSON.stringify({ error: { code: '', message } }));

export async function listen(server: Server) {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise<void>((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

export async function readBody(request: IncomingMessage) {
  const chunks: Buffer[] = [];
  for await (const chunk of request) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}
