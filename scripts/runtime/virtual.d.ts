declare module 'virtual:bolide-libraries' {
  export const libraries: import('../../runtime/build/types.ts').LibrarySource;
}
