import type { Metadata } from 'next';
import { placeOf, places, titleOf } from '../../../../src/places';

export const dynamicParams = false;

export const generateStaticParams = () => places.map(({ id }) => ({ id: String(id) }));

export async function generateMetadata({ params }: PageProps<'/places/[id]'>): Promise<Metadata> {
  const place = placeOf(Number((await params).id));
  return { title: titleOf(place), description: place.text };
}

export default function PlacePage() {
  return null;
}
