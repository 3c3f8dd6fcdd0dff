import js from "@eslint/js";
import globals from "globals";

// Tests run in Node and hand functions to the page, so they use both sets of names.
const names = { ...globals.browser, ...globals.node, APP_BYTES: "readonly", BUILD: "readonly" };
export default [js.configs.recommended, { languageOptions: { globals: names } }];
