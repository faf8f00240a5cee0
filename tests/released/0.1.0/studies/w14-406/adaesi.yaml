# yaml-language-server: $schema=schema.json
use: library/adaesi
steps:
  - use: library/steps/categories_counted
