// In TypeScript, this file would make the server load the compiler of Next.js, and keep it in memory.

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  experimental: {
    // A page is loaded when it is first asked for, which keeps the start quick and the idle server small.
    preloadEntriesOnStart: false,
    // In production nothing reads them.
    turbopackSourceMaps: process.env.NODE_ENV === "development",
  },
  generateBuildId: () => process.env.STOREKEEP_BUILD_ID ?? null,
  // The folder that holds node_modules, if that is above the clone.
  turbopack: { root: process.env.STOREKEEP_PROJECT ?? process.cwd() },
  distDir: process.env.NODE_ENV === "development" ? ".next-dev" : ".next",
  // `npm test` checks the types; a start should not wait for that.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: [
    "@node-rs/bcrypt",
    "@zxcvbn-ts/language-common",
    "bcryptjs",
    "pino",
    "piscina",
    "pg",
    "sanitize-html",
  ],
};

export default config;
