/** `$near`: flat distances between `[x, y]` pairs, and metres between GeoJSON points. */
import type { Document } from './types.ts';
import { isObject } from './values.ts';

type Point = [x: number, y: number];

const EARTH_RADIUS = 6_371_000;

function toPoint(value: unknown): Point | null {
  const source = isObject(value)
    ? value.type === 'Point'
      ? value.coordinates
      : Object.values(value)
    : value;
  const isPair = Array.isArray(source) && typeof source[0] === 'number' && typeof source[1] === 'number';
  return isPair ? (source as Point) : null;
}

function metres([lng1, lat1]: Point, [lng2, lat2]: Point): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const h =
    haversine(lat2 - lat1) + Math.cos(radians(lat1)) * Math.cos(radians(lat2)) * haversine(lng2 - lng1);
  return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(h));
}

/** Gives the distance to a value, or `Infinity` if it is out of range or is no point. */
export function compileNear(operand: unknown, siblings: Document): (value: unknown) => number {
  const geoJson = isObject(operand) && '$geometry' in operand ? operand : null;
  const centre = toPoint(geoJson ? geoJson.$geometry : operand);
  if (!centre) throw new Error('$near argument must be coordinate pair or GeoJSON');
  const farthest = Number((geoJson ?? siblings).$maxDistance ?? Infinity);
  return (value) => {
    const point = toPoint(value);
    if (!point) return Infinity;
    const distance = geoJson ? metres(centre, point) : Math.hypot(point[0] - centre[0], point[1] - centre[1]);
    return distance <= farthest ? distance : Infinity;
  };
}
