# yaml-language-server: $schema=schema.json
use: library/addv
