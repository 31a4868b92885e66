- id: drawlint
  name: drawlint
  description: Checks the engineering drawings that a commit changes.
  language: node
  entry: drawlint check --changed --cache
  files: (?i)\.(cdw|csv|dwg|dxf|jsonc?|pdf|qif|spw|tsv|xlsm|xlsx|xml)$
  require_serial: true
