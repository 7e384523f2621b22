/** What the compiler and the renderer both know about element names. */

const VOID = new Set(
  'area base br col command embed hr img input keygen link meta param source track wbr'.split(' '),
);

const SVG = new Map(
  `animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend feColorMatrix
  feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight
  feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology
  feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence filter foreignObject g image line
  linearGradient marker mask metadata mpath path pattern polygon polyline radialGradient rect set stop svg switch
  symbol text textPath tspan use view`
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
);

/** The name in lower case, or in SVG's own spelling: `linearGradient`. */
export function properName(name: string): string {
  const lower = name.toLowerCase();
  return SVG.get(lower) ?? lower;
}

/** Whether the element has no content and no end tag. */
export const isVoid = (name: string): boolean => VOID.has(name);

/** Whether only SVG has an element of this name. */
export const isSvgName = (name: string): boolean => SVG.has(name.toLowerCase());
