import js from "@eslint/js";
import globals from "globals";

// Tests run in Node and hand functions to the page, so they use both sets of names.
export default [js.configs.recommended, { languageOptions: { globals: { ...globals.browser, ...globals.node } } }];
