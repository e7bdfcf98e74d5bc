x-patient: &patient
  timeout: 2 min

upstreams:
  - <<: *patient
    path: /api
    url: http://127.0.0.1:${API_PORT}
    auth: bearer
  - url: http://127.0.0.1:${SITE_PORT:-9002}
