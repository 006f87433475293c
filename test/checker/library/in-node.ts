// For each entry that Node has: whether the real function takes a number, and does with it what was meant.
import crypto from 'node:crypto';
import { IncomingMessage, ServerResponse } from 'node:http';
import net from 'node:net';
import timers from 'node:timers/promises';
import { createHook } from 'node:async_hooks';
import type { Limit } from '../../../src/checker/library/limits.js';
import { BYTES } from './ends.js';

/** Whether the timer that `start` makes will wait for as long as it was asked to. */
function waits(delay: number, start: () => void) {
  let timer;
  const hook = createHook({
    init: (_id, type, _trigger, resource) => void (type === 'Timeout' && (timer ??= resource)),
  }).enable();
  try {
    start();
  } finally {
    hook.disable();
  }
  const waited = timer._idleTimeout;
  clearTimeout(timer);
  return Math.trunc(waited) === Math.max(Math.trunc(delay), 1);
}

const newResponse = () => new ServerResponse(new IncomingMessage(new net.Socket()));

/** The test replaces `dns.lookup` with one that never answers, so no socket is bound or connected. */
const HOST = 'localhost';

const digitsIn = (n: number, { option }: Limit) => ({ [option!]: n });
const portIn = (n: number, { option }: Limit): [any, any?] =>
  option ? [{ port: n, host: HOST }] : [n, HOST];

/** Each throws, or gives `false`, for a number that is not taken. */
const TRIALS = {
  'String#repeat': (n) => ''.repeat(n),
  'String.fromCodePoint': (n) => String.fromCodePoint(65, n),
  'String.fromCharCode': (n) => String.fromCharCode(65, n).charCodeAt(1) === (Math.trunc(n) || 0),
  'Number#toFixed': (n) => (1.5).toFixed(n),
  'Number#toExponential': (n) => (1.5).toExponential(n),
  'Number#toPrecision': (n) => (1.5).toPrecision(n),
  'Number#toString': (n) => (1.5).toString(n),
  'BigInt#toString': (n) => 1n.toString(n),
  parseInt: (n) => parseInt('1', n) === 1,
  'Number.parseInt': (n) => Number.parseInt('1', n) === 1,
  'Number#toLocaleString': (n, limit) => (1.5).toLocaleString('en', digitsIn(n, limit)),
  'BigInt#toLocaleString': (n, limit) => 1n.toLocaleString('en', digitsIn(n, limit)),
  'Intl.NumberFormat': (n, limit) => new Intl.NumberFormat('en', digitsIn(n, limit)),
  BigInt: (n) => BigInt(n),
  'BigInt.asIntN': (n) => BigInt.asIntN(n, 0n),
  'BigInt.asUintN': (n) => BigInt.asUintN(n, 0n),
  'Array#length': (n) => ([].length = n),
  'Date#toISOString': (n) => new Date(n).toISOString(),
  setTimeout: (n) => waits(n, () => setTimeout(() => {}, n)),
  setInterval: (n) => waits(n, () => setInterval(() => {}, n)),
  'timers/promises.setTimeout': (n) => waits(n, () => void timers.setTimeout(n)),
  'timers/promises.setInterval': (n) => waits(n, () => void timers.setInterval(n).next()),
  'AbortSignal.timeout': (n) => waits(n, () => AbortSignal.timeout(n)),
  'crypto.randomBytes': (n) => crypto.randomBytes(n),
  'net.Server#listen': (n, limit) =>
    net
      .createServer()
      .listen(...portIn(n, limit))
      .close(),
  'net.connect': (n, limit) => net.connect(...portIn(n, limit)).destroy(),
  'net.createConnection': (n, limit) => net.createConnection(...portIn(n, limit)).destroy(),
  'net.Socket#connect': (n, limit) => new net.Socket().connect(...portIn(n, limit)).destroy(),
  'http.ServerResponse#writeHead': (n) => newResponse().writeHead(n),
  'http.ServerResponse#statusCode': (n) =>
    Object.assign(newResponse(), { statusCode: n }).flushHeaders(),
  Response: (n) => new Response(null, { status: n }),
  'Response.json': (n) => Response.json(1, { status: n }),
  'Response.redirect': (n) => Response.redirect('about:blank', n),
};

function binaryTrial(owner: string, method: string, { bytes }: Limit) {
  const zero = method.includes('Big') ? 0n : 0;
  const data = () =>
    owner === 'Buffer' ? Buffer.alloc(BYTES) : new DataView(new ArrayBuffer(BYTES));
  if (method.startsWith('write'))
    return (n) => (bytes ? data()[method](zero, n) : data()[method](n, 0));
  if (bytes) return (n) => (method.startsWith('set') ? data()[method](n, zero) : data()[method](n));
  return (n) => {
    const view = data();
    view[method](0, n);
    return (
      view[method.replace('set', 'get')](0) === (typeof n === 'bigint' ? n : Math.trunc(n) || 0)
    );
  };
}

/** Gives nothing for an entry that this Node does not have. */
export function trialInNode(name: string, limit: Limit) {
  const [owner, member] = name.split(/[#.]/);
  if (name in TRIALS) return (n) => TRIALS[name](n, limit);
  if (/^(Buffer|DataView)#/.test(name)) return binaryTrial(owner, member, limit);
  if (owner === 'Buffer') return (n) => Buffer[member](n);
  return !member && name in globalThis ? (n) => new globalThis[name](n) : undefined;
}
