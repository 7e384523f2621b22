/** The links in the header of every page that is not a workbench. Paths are from the site's root. */
export const sections = [
  { label: 'Course', path: 'course/' },
  { label: 'Playground', path: 'play' },
  { label: 'Reference', path: 'reference/' },
];
