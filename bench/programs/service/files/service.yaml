# What every deployment shares.
http:
  host: 0.0.0.0
  port: 8000
  bodyLimit: 500000
  origins:
    - https://example.org
    - https://admin.example.org
db:
  host: db.internal
  poolSize: 20
cache:
  enabled: true
  host: cache.internal
  policy: lfu
mail:
  host: mail.internal
  port: 587
  secure: true
auth:
  issuer: https://example.org
  algorithm: RS256
log:
  level: warn
  format: json
  sampleRate: 0.25
