/** How far to scroll for a line at `top`: not at all while it has room below it, else to a third from the top. */
export function scrollTopFor(top: number, height: number): number {
  return top < height * 0.6 ? 0 : top - height / 3;
}
