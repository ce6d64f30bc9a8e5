// Starts an example's own server. Each function gives its `url`, and a `stop()`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { exampleEnv } from './workspace.js';

const HOST = '127.0.0.1';
const START_TIMEOUT_MS = 90_000;

/** Runs a command, and waits until `findUrl(output)` gives its server's address. */
async function start([program, ...args], { cwd, env }, findUrl) {
  // npm starts the server as a child. In a process group of their own, both can be stopped at once.
  const child = spawn(program, args, { cwd, env: { ...exampleEnv, ...env }, detached: true });
  await once(child, 'spawn');
  const closed = once(child, 'close');
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  async function stop() {
    if (!isRunning()) return;
    // A server that is asked politely may wait for the browser to close its connections.
    process.kill(-child.pid, 'SIGKILL');
    await closed;
  }
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  const deadline = Date.now() + START_TIMEOUT_MS;
  while (isRunning() && Date.now() < deadline) {
    const url = await findUrl(output);
    if (url) return { url, stop };
    await sleep(100);
  }
  await stop();
  throw new Error(`${[program, ...args].join(' ')} started no server in ${cwd}:\n${output}`);
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

async function isListening(port) {
  const socket = connect(port, HOST);
  const isConnected = await once(socket, 'connect').then(Boolean, () => false);
  socket.destroy();
  return isConnected;
}

/** Runs `command(port)` in a folder, and waits until it listens on that port of 127.0.0.1. */
export async function startServer(cwd, command, env) {
  const port = await freePort();
  const findUrl = async () => (await isListening(port)) && `http://${HOST}:${port}/`;
  return start(command(port), { cwd, env: { ...env, PORT: port } }, findUrl);
}

/** Runs `npm start` in a folder, and waits until its server prints an address. */
export function startDevServer(cwd) {
  return start(['npm', 'start'], { cwd }, (output) => /http:\/\/localhost:\d+/.exec(output)?.[0]);
}
