# yaml-language-server: $schema=schema.json
use: library/adaesi
drop: NSAE2FL
steps:
  - use: library/steps/categories_counted
