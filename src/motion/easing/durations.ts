/** Material's duration tokens, by their names after `--md-sys-motion-duration-`. */
export const MATERIAL_DURATIONS_MS: Readonly<Record<string, number>> = {
  short1: 50,
  short2: 100,
  short3: 150,
  short4: 200,
  medium1: 250,
  medium2: 300,
  medium3: 350,
  medium4: 400,
  long1: 450,
  long2: 500,
  long3: 550,
  long4: 600,
  'extra-long1': 700,
  'extra-long2': 800,
  'extra-long3': 900,
  'extra-long4': 1000,
};
