globalThis.year = new Date().getFullYear();
