const files = import.meta.glob(["./*.ts", "!./rows.ts"], { eager: true });

/** The rows of every file in this folder, by the name of their operation. */
export const rows = Object.assign({}, ...Object.values(files).flatMap((file) => Object.values(file)));
