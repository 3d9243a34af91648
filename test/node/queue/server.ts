import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { tempFolder } from '../../support/cli.js';
import { follow } from '../../support/processes.js';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A redis-server of the test's own, on loopback. With `tls` it also listens at `tlsPort`, under `certificate`. */
export async function startRedis({ password = '', tls = false, port = 0 } = {}) {
  const folder = tempFolder();
  const [certificate, key] = ['certificate.pem', 'key.pem'].map((name) => join(folder, name));
  port ||= await freePort();
  const tlsPort = await freePort();
  const settings = { bind: '127.0.0.1', port, save: '', dir: folder, requirepass: password };
  if (tls) {
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1'.split(' ');
    execFileSync('openssl', [...request, '-keyout', key, '-out', certificate], { stdio: 'ignore' });
    const files = { 'tls-cert-file': certificate, 'tls-key-file': key };
    Object.assign(settings, { 'tls-port': tlsPort, 'tls-auth-clients': 'no', ...files });
  }
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const server = follow(spawn('redis-server', flags));
  await server.says('Ready to accept connections');
  const redis = new Redis({ host: '127.0.0.1', port, password, retryStrategy: () => null }).on('error', () => {});
  onTestFinished(() => redis.disconnect());
  return { url: `redis://127.0.0.1:${port}`, port, tlsPort, certificate, redis, stop: () => server.stop('SIGKILL') };
}
