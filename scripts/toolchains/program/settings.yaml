db:
  host: yaml
