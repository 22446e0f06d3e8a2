import typescript from "typescript-eslint";

export default typescript.config(
  { ignores: ["target", "*.mjs"] },
  typescript.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }] },
  },
  { files: ["page.js"], extends: [typescript.configs.disableTypeChecked] },
);
