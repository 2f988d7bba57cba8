# Prometheus alerting rules, for a scrape job called "identity". docs/operations.md explains the metrics.
groups:
  - name: identity-ledger
    rules:
      - alert: IdentityDown
        expr: up{job="identity"} == 0
        for: 2m
        labels: {severity: page}
        annotations: {summary: "A node does not answer, or cannot reach its database."}
      - alert: IdentityErrors
        # A series appears with its first error, so that one is no increase.
        expr: >-
          sum by (instance) (identity_commands_seconds_count{status="500"} or identity_reads_seconds_count{status="500"}
            or identity_oidc_requests_seconds_count{status="500"})
          > (sum by (instance) (identity_commands_seconds_count{status="500"} offset 10m
            or identity_reads_seconds_count{status="500"} offset 10m
            or identity_oidc_requests_seconds_count{status="500"} offset 10m) or 0 * sum by (instance) (up{job="identity"}))
        labels: {severity: ticket}
        annotations: {summary: "A request failed with 500. The log has the stack trace."}
      - alert: IdentityOverloaded
        expr: >-
          rate(identity_commands_seconds_count{status="503"}[5m]) > 0 or rate(identity_reads_seconds_count{status="503"}[5m]) > 0
          or rate(identity_oidc_requests_seconds_count{status="503"}[5m]) > 0
        for: 10m
        labels: {severity: page}
        annotations: {summary: "Requests keep getting 503: the node is overloaded, or the database cannot write."}
      - alert: IdentityScheduledChangeLate
        expr: identity_scheduled_overdue > 0
        for: 5m
        labels: {severity: page}
        annotations: {summary: "A scheduled change, perhaps a leaver's, is due and cannot be applied."}
      - alert: IdentityMailFailing
        expr: identity_mail_failing > 0
        for: 15m
        labels: {severity: page}
        annotations: {summary: "Mail does not go out, so nobody can reset a password. GET /v1/mail says why."}
      - alert: IdentityLogoutsFailing
        expr: identity_logouts_failing > 0
        for: 15m
        labels: {severity: ticket}
        annotations: {summary: "An application refuses back-channel logouts, so its sessions outlive their access."}
      - alert: IdentityFeedBehind
        expr: min_over_time(identity_feed_access_lag[15m]) > 1000 or min_over_time(identity_feed_kafka_lag[15m]) > 1000
        labels: {severity: ticket}
        annotations: {summary: "Access events or Kafka have been far behind the log for a quarter of an hour."}
      - alert: IdentityWebhookFailing
        expr: identity_webhooks_failing > 0
        for: 1h
        labels: {severity: ticket}
        annotations: {summary: "A tenant's webhook has been failing for an hour. Its lastError says why."}
