// Generated projects for timing `ts-subrange check`: ordinary modules, with claims spread over them.

const shared = `export const clamp = (x: number, low: number, high: number): number =>
  Math.min(Math.max(x, low), high);
export interface Entity { readonly id: string; name: string; tags: string[] }
export interface Page<Item> { items: Item[]; next?: string }
export async function load<Item>(path: string, read: (raw: unknown) => Item): Promise<Page<Item>> {
  const rows: unknown[] = await Promise.resolve([path]);
  return { items: rows.map(read) };
}
`;

/** @type {((id: string) => string)[]} Each function makes one claim that holds. */
const claims = [
  (id) => `export function toByte${id}(level: Percent): Uint8 {
  return Math.round((level / 100) * 255) as Uint8;
}`,
  (id) => `export function nextMonth${id}(month: IntInRange<1, 12>): IntInRange<1, 12> {
  if (month === 12) return 1;
  return (month + 1) as IntInRange<1, 12>;
}`,
  (
    id,
  ) => `export function slots${id}(names: string[], put: (slot: Uint8, name: string) => void): void {
  for (let index = 0; index < names.length && index < 200; index++) {
    put((index + 1) as Uint8, names[index].trim());
  }
}`,
  (id) => `export function fade${id}(light: { level: Percent }, step: UnitInterval): Percent {
  return clamp(light.level - step * 10, 0, 100) as Percent;
}`,
  (id) => `export function louder${id}(player: { volume: Percent }): void {
  if (player.volume <= 95) player.volume += 5;
}`,
];

/**
 * @param {string} id
 * @returns {string} Sixty lines with no range in them.
 */
const ordinary = (id) => `export interface Order${id} extends Entity {
  status: 'open' | 'paid' | 'void';
  lines: { sku: string; quantity: number; price: number }[];
  note?: string;
}

export function readOrder${id}(raw: unknown): Order${id} {
  const record = raw as Record<string, unknown>;
  if (typeof record.id !== 'string') throw new Error(\`no id in \${JSON.stringify(raw)}\`);
  return { id: record.id, name: String(record.name), tags: [], status: 'open', lines: [] };
}

export class Ledger${id} {
  private readonly orders = new Map<string, Order${id}>();
  private changes = 0;

  add(order: Order${id}): this {
    if (this.orders.has(order.id)) throw new Error(\`\${order.id} is there already\`);
    this.orders.set(order.id, { ...order, tags: [...new Set(order.tags)].sort() });
    this.changes++;
    return this;
  }

  total(status: Order${id}['status']): number {
    let sum = 0;
    for (const order of this.orders.values()) {
      if (order.status !== status) continue;
      sum += order.lines.reduce((part, line) => part + line.quantity * line.price, 0);
    }
    return Math.round(sum * 100) / 100;
  }

  byTag(): Record<string, string[]> {
    const groups: Record<string, string[]> = {};
    for (const { id, tags } of this.orders.values()) {
      tags.filter((tag) => tag.length > 0).forEach((tag) => (groups[tag] ??= []).push(id));
    }
    return groups;
  }

  describe(order: Order${id}): string {
    switch (order.status) {
      case 'open':
        return order.note?.trim() ?? order.lines.map(({ sku }) => sku).join(', ');
      case 'paid':
        return \`\${order.name}: \${this.total(order.status).toFixed(2)}\`;
      default:
        return order.name.toUpperCase();
    }
  }

  async refresh(path: string): Promise<number> {
    const page = await load(path, readOrder${id});
    for (const order of page.items) this.add(order);
    return page.next ? this.refresh(page.next) : this.changes;
  }
}

export const isEmpty${id} = (order: Order${id}): boolean => order.lines.length === 0;
`;

/**
 * @param {{ modules: number, ordinaryParts: number, claimsInEach: number }} size
 * @returns {Record<string, string>} The source files, by name.
 */
export function generateProject({ modules, ordinaryParts, claimsInEach }) {
  const header = `import type { IntInRange, Percent, Uint8, UnitInterval } from 'ts-subrange';
import { clamp, load, type Entity } from './shared.js';
`;
  const module = (index) =>
    [
      header,
      ...Array.from({ length: ordinaryParts }, (_, part) => ordinary(`${index}_${part}`)),
      ...Array.from({ length: claimsInEach }, (_, part) => claims[part % claims.length](`${part}`)),
    ].join('\n');
  const files = Array.from({ length: modules }, (_, index) => [`module${index}.ts`, module(index)]);
  return { 'shared.ts': shared, ...Object.fromEntries(files) };
}
