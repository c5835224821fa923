/** The scripts of a report without a map and with one. `bundleViews` of `@div/config/views` writes this module. */
export const SCRIPTS: Record<"plain" | "mapped", { readonly text: string; readonly hash: string }>;
