import { parseArgs } from 'node:util';

/** Ends a command that was given something it cannot use. */
export function refuse(problem, usage) {
  console.error(`${problem}\nUsage: ${usage}`);
  process.exit(1);
}

/** Node's `parseArgs()`, which answers an option that it does not know with `usage`. */
export function readArgs(usage, config) {
  try {
    return parseArgs(config);
  } catch (error) {
    return refuse(error.message.split('. ')[0], usage);
  }
}
