export interface Place {
  id: number;
  title: string;
  /** The photo's URL, relative to the `public` folder. */
  photo: string;
  text: string;
  credit: string;
}

export const places: Place[];

/** The place with this id, or the first place if there is none. */
export function placeOf(id: unknown): Place;
