import { npmVersion } from 'drizzle-orm/version';

const [major = 0, minor = 0] = /* @__PURE__ */ npmVersion.split('.').map(Number);

export const isVersion1: boolean = major === 1;

/** Columns are built on Drizzle's inner classes, which a version outside these may not share. */
export function checkVersion(): void {
  if (isVersion1 || (major === 0 && minor >= 44)) return;
  throw new Error(`ts-subrange/drizzle needs drizzle-orm 0.44 to 1.x, found ${npmVersion}`);
}
