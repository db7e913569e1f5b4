/** What the bundler that runs the plugin lends to it. */
export interface Host {
  isDevelopment: boolean;
  /** The code that the bundler puts in the place of each name, such as `process.env.BRAND`. */
  define: Record<string, string>;
  /** The file that the bundler would import, which brings its aliases. */
  resolve: (specifier: string, importer: string) => Promise<string | undefined>;
  /** Whether each stylesheet reaches a page once, after those of the modules that its own module imports. */
  keepsOrder: boolean;
  /** Whether the bundler emits a file that a stylesheet names in `url()`. */
  bundlesUrls: boolean;
  /** Whether a test runner is asking. */
  isForTests?: boolean;
  /** Whether a later step checks the types of the code that it is given. */
  checksTypes?: boolean;
}
