import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv/", "site/", "build/", "types/", "dist/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "prefer-const": "error",
      // MARC's delimiters are control characters.
      "no-control-regex": "off",
    },
  },
  { files: ["tests/**", "tools/**"], languageOptions: { globals: globals.node } },
];
