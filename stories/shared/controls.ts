export const radios = (...options: string[]) => ({ control: 'inline-radio', options });

export const select = (...options: string[]) => ({ control: 'select', options });

export const range = (min: number, max: number, step: number) => ({
  control: { type: 'range', min, max, step },
});

export const milliseconds = { control: { type: 'number', min: 0, step: 50 } };

/** The control for `args.width`, which sizes the example's frame and is not part of its code. */
export const frameWidth = {
  ...range(320, 1100, 10),
  description: "The width of the example's window, in pixels.",
};
