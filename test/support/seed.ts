import fc from 'fast-check';

// Every property test is reproducible; SEED=n explores other inputs.
export const seed = Number(process.env.SEED ?? 20_260_101);

fc.configureGlobal({ seed });
