const PATHS = {
  back: 'M19 12H5M11.5 5.5 5 12l6.5 6.5',
  info: 'M3 12a9 9 0 0 0 18 0 9 9 0 0 0-18 0zm9 0v4m0-8.1V8',
  photo:
    'M6 4h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2zM4.5 18l5-5 3 3 3.5-4 4 4M9 8.4v.1',
};

/** An icon for the plain links that stand in the bars until their script has run. */
export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg
      aria-hidden
      width={24}
      height={24}
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      strokeWidth={2}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
