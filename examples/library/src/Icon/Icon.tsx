const PATHS = {
  check: "m3 8.5 3.25 3.25L13 4.5",
  chevron: "m4 6 4 4 4-4",
  more: "M3 8h.5M7.75 8h.5M12.5 8h.5",
  close: "m4 4 8 8m0-8-8 8",
  plus: "M8 3v10M3 8h10",
  info: "M8 7.5v3.5M8 5v.01M14.25 8a6.25 6.25 0 1 1-12.5 0 6.25 6.25 0 0 1 12.5 0Z",
  warning: "M8 6.5v3m0 2v.01M8 2.25 14.5 13.75h-13L8 2.25Z",
};

interface IconProps {
  /** Which picture to draw. */
  name: keyof typeof PATHS;
}

/** A small picture in the text's colour. A screen reader skips it, so say its meaning in words. */
export function Icon({ name }: IconProps) {
  return (
    <svg
      aria-hidden
      width="16"
      height="16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.5"
      strokeLinecap="round"
      strokeLinejoin="round"
      style={{ flex: "none" }}
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
